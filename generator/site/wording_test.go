package site

import (
	"os"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"hashira/generator/chart"
	"hashira/generator/fixture"
)

func TestASitesPhrasesReachItsPages(t *testing.T) {
	const phrases = `
verdict.none: {en: "<Nothing> to check."}
common.nothing-to-plot: {en: No plot of this.}
common.share: {en: "{part} out of {whole}"}
statistic.cov: {en: Scatter}
factor.eta: {en: Squeeze}
published.note.4.5.1: {en: A reworded note.}
accuracy.left-out: {en: "Dropped: {m}"}
calibration.too-few-tests: {en: "{tests} tests are wanted"}
verdict.nnone: {en: A misspelt key.}
population.no-failure: {en: nobody saw it fail}
`
	s := &Site{Dir: t.TempDir(), Starter: os.DirFS(fixture.Root(t))}
	must(t, os.CopyFS(s.path(contentDir), os.DirFS(fixture.Root(t, contentDir))))
	must(t, os.RemoveAll(s.path(contentDir, "phrases")))
	must(t, txtar.Write(&txtar.Archive{Files: []txtar.File{
		{Name: "site.yaml", Data: []byte("datasets: []")},
		{Name: "specimens/a.yaml", Data: []byte("{format: 1, paper: {id: invented}, specimens: [{name: A}]}")},
		{Name: "content/phrases/own.yaml", Data: []byte(phrases)},
	}}, s.Dir))
	plan, problems := s.Plan(t.Context())
	file := s.path(contentDir, "phrases", "own.yaml")
	if len(problems) != 2 || !strings.HasPrefix(problems[0].Error(), file+":8:25: warning") ||
		!strings.HasPrefix(problems[1].Error(), file+":10:1: warning") {
		t.Fatalf("want warnings of the placeholder and the key, got %v", problems)
	}
	for path, fragments := range map[string][]string{
		"en/4-5.html": {
			"&lt;Nothing&gt; to check.", "No plot of", "0 out of 0", ">Scatter<", "against squeeze",
			"A reworded note.", "Specimens left out (1)", "nobody saw it fail",
		},
		"ja/4-5.html":         {"この式を検証できる試験体がない。"},
		"en/calibration.html": {"tests are wanted"},
		chart.ExplorerPath:    {"Squeeze"},
	} {
		page := fileOf(t, plan, path)
		for _, fragment := range fragments {
			if !strings.Contains(string(page), fragment) {
				t.Errorf("%s lacks %q", path, fragment)
			}
		}
	}
}
