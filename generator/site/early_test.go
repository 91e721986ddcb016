package site

import (
	"bytes"
	"strings"
	"testing"

	"hashira/generator/address"
	"hashira/generator/output"
)

func TestEarlyFilesAreThoseOfTheFinishedPlan(t *testing.T) {
	s := smallSite(t)
	s.Remember = true
	steps := func() (early []output.File, plan *Plan) {
		plan, _ = s.PlanInSteps(t.Context(), func(files []output.File) { early = files })
		return early, plan
	}
	if early, _ := steps(); early != nil {
		t.Error("the first plan had no chapters' titles to go by")
	}

	write(t, s, "specimens/invented.yaml", strings.Replace(invented, "strength: 30", "strength: 31.234", 1))
	early, plan := steps()
	shown := rendered{}
	for _, file := range early {
		content, err := file.Render(nil)
		must(t, err)
		if shown[file.Path] = content; !bytes.Equal(content, fileOf(t, plan, file.Path)) {
			t.Errorf("%s changed when the plan was finished", file.Path)
		}
	}
	page := shown["en/"+address.Specimen("invented/A-1")]
	if !bytes.Contains(page, []byte("31.234")) || shown["assets/site.css"] == nil {
		t.Error("the edited specimen's page or its styles were not early")
	}

	write(t, s, "content/en/extra.md", "# Extra\n\n{{< nonsense >}}\n")
	if _, plan := steps(); plan != nil {
		t.Error("a chapter's error went unreported")
	}
	if early, _ := steps(); early != nil {
		t.Error("pages were shown early while a chapter was known to be faulty")
	}
}
