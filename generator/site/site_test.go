package site

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"hashira/generator/address"
	"hashira/generator/fixture"
)

const invented = `format: 1
paper: {id: invented, title: Invented columns}
specimens:
  - name: A-1
    section: {shape: rectangular, width: 400, depth: 400}
    clear_span: 1600
    concrete: {strength: 30}
    bars: {size: D19, yield: 380, edge: 50, layers: [{at: 50, count: 4}, {at: 350, count: 4}]}
    hoops: {size: D10, yield: 350, spacing: 100, legs: 2}
    loading: {setup: double-curvature, axial: 800}
    results: {failure: flexure, history: histories/a-1.csv}
`

const inventedHistory = "displacement (mm),load (kN)\n0,0\n8,300\n16,380\n0,-50\n-8,-290\n-16,-370\n0,40\n32,280\n"

const ownEquation = `format: 1
equations:
  - {id: mine, title: Mine, source: A test, symbol: Q, unit: N, predicts: peak, populations: [flexure], formula: 0.08*b*D*Fc}
`

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// smallSite has one invented specimen, one chapter and no data sets.
func smallSite(t *testing.T) *Site {
	s := &Site{Dir: t.TempDir(), Starter: os.DirFS(fixture.Root(t)), Datasets: filepath.Join(t.TempDir(), "none")}
	write(t, s, "site.yaml", "datasets: []\n")
	write(t, s, "content/en/one.md", "# One\n")
	write(t, s, "specimens/invented.yaml", invented)
	write(t, s, "specimens/histories/a-1.csv", inventedHistory)
	return s
}

// starterSite adds the shipped chapters and specimens.
func starterSite(t *testing.T) *Site {
	s := smallSite(t)
	for _, dir := range []string{contentDir, specimensDir} {
		must(t, os.CopyFS(s.path(dir), os.DirFS(fixture.Root(t, dir))))
	}
	return s
}

func write(t *testing.T, s *Site, name, content string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(s.path(name)), 0o755))
	must(t, os.WriteFile(s.path(name), []byte(content), 0o644))
}

type rendered map[string][]byte

func planOf(t *testing.T, s *Site) *Plan {
	t.Helper()
	plan, problems := s.Plan(t.Context())
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	return plan
}

// fileOf renders one file of a plan.
func fileOf(t *testing.T, plan *Plan, path string) []byte {
	t.Helper()
	content, err := plan.File(path)
	must(t, err)
	return content
}

func render(t *testing.T, s *Site) rendered {
	t.Helper()
	files := rendered{}
	var buffer []byte
	for _, file := range planOf(t, s).Files {
		var err error
		buffer, err = file.Render(buffer[:0])
		must(t, err)
		files[file.Path] = bytes.Clone(buffer)
	}
	return files
}

// difference names a file in which two builds differ, or is empty.
func (a rendered) difference(b rendered) string {
	for path := range a {
		if !bytes.Equal(a[path], b[path]) {
			return path
		}
	}
	if len(a) != len(b) {
		return "the list of files"
	}
	return ""
}

func TestRememberedBuildEqualsACleanOne(t *testing.T) {
	fixture.Slow(t)
	s := starterSite(t)
	s.Remember = true
	footer, err := os.ReadFile(fixture.Root(t, "templates/pages/footer.html"))
	must(t, err)

	last := render(t, s)
	for _, edit := range []struct{ what, file, content string }{
		{"a record", "specimens/invented.yaml", strings.Replace(invented, "strength: 30", "strength: 31", 1)},
		{"a history", "specimens/histories/a-1.csv", strings.Replace(inventedHistory, "380", "390", 1)},
		{"a new equation", "content/equations/mine.yaml", ownEquation},
		{"an equation", "content/equations/mine.yaml", strings.Replace(ownEquation, "0.08", "0.09", 1)},
		{"a template", "templates/pages/footer.html", strings.Replace(string(footer), "<footer", "<hr><footer", 1)},
		{"a style", "templates/styles/own.css", "body { color: navy }"},
		{"a chapter", "content/en/extra.md", "# Extra\n\n$x^2$ and {{< statistic mine n >}}.\n"},
		{"the settings", "site.yaml", "datasets: []\nsectional_analysis: all\n"},
	} {
		write(t, s, edit.file, edit.content)
		remembered, clean := render(t, s), render(t, &Site{Dir: s.Dir, Starter: s.Starter})
		if path := remembered.difference(clean); path != "" {
			t.Errorf("after %s, %s differs from a clean build", edit.what, path)
		}
		if remembered.difference(last) == "" {
			t.Errorf("editing %s changed nothing", edit.what)
		}
		last = remembered
	}
}

func TestRealDatabaseGivesTheSameBytesAnywhereCachedOrNot(t *testing.T) {
	fixture.Slow(t)
	here := starterSite(t)
	here.Datasets = fixture.Shared(t, "datasets")
	write(t, here, "site.yaml", "datasets: [peer, aci369]\n")
	cold := render(t, here)
	moved := &Site{Dir: filepath.Join(t.TempDir(), "moved"), Starter: here.Starter, Datasets: here.Datasets}
	must(t, os.Rename(here.Dir, moved.Dir))
	if path := cold.difference(render(t, moved)); path != "" {
		t.Errorf("%s differs in another folder with a warm cache", path)
	}
	// The cache could carry the first folder's name into both builds.
	for path, content := range cold {
		if bytes.Contains(content, []byte(t.Name())) {
			t.Errorf("%s names the site's folder", path)
		}
	}
	if n := bytes.Count(cold[address.SpecimensJSON], []byte(`"source_id":"peer-`)); n != 416 {
		t.Errorf("%d PEER tests", n)
	}
}

func TestRawDataOfOthersCanBeWithheld(t *testing.T) {
	s := smallSite(t)
	s.Datasets = fixture.Shared(t, "datasets")
	write(t, s, "site.yaml", "datasets: [peer]\npublish_raw_data: false\n")
	plan := planOf(t, s)
	for _, path := range []string{address.SpecimensJSON, address.InputsJSON, address.SpecimensCSV} {
		if content := fileOf(t, plan, path); bytes.Contains(content, []byte("peer-")) || !bytes.Contains(content, []byte("invented")) {
			t.Errorf("%s has the wrong specimens", path)
		}
	}
	for _, file := range plan.Files {
		if strings.HasPrefix(file.Path, "data/histories/") && file.Path != address.History("invented/A-1") {
			t.Errorf("%s is published", file.Path)
		}
	}
}

func TestLinkOutOfTheSiteIsNotPublished(t *testing.T) {
	secret := filepath.Join(t.TempDir(), "secret")
	must(t, os.WriteFile(secret, []byte("# Secret\n"), 0o644))
	for _, name := range []string{"content/en/leak.md", "templates/styles/leak.css", "specimens/leak.yaml"} {
		s := smallSite(t)
		must(t, os.MkdirAll(filepath.Dir(s.path(name)), 0o755))
		must(t, os.Symlink(secret, s.path(name)))
		if plan, problems := s.Plan(t.Context()); plan != nil ||
			!strings.Contains(problems.Error(), filepath.Base(name)) || !strings.Contains(problems.Error(), "outside") {
			t.Errorf("%s: %v", name, problems)
		}
	}
}

func TestStrayFilesChangeNothingInAnyFolder(t *testing.T) {
	s := smallSite(t)
	clean := render(t, s)
	for _, name := range []string{
		"content/ja/x.md", "content/equations/x.yaml", "content/references/x.yaml", "content/phrases/x.yaml",
		"specimens/x.yaml", "templates/pages/x.html", "templates/scripts/x.js", "templates/styles/x.css",
	} {
		dir, base := filepath.Split(name)
		for _, stray := range []string{"._" + base, "~$" + base, "#" + base + "#", base + "~", base + ".bak"} {
			write(t, s, dir+stray, "\x00\x05\x16\x07{{")
		}
		must(t, os.Symlink("nobody@nowhere.1", s.path(dir, ".#"+base)))
	}
	if path := clean.difference(render(t, s)); path != "" {
		t.Errorf("%s differs", path)
	}
}

func TestInitThatFailsLeavesNothing(t *testing.T) {
	starter := fstest.MapFS{"site.yaml": {}, "content/en/a.md": {}, "specimens/a.yaml": {}}
	unwritable := "specimens/" + strings.Repeat("b", 300) // it fails last, as on a disk that fills up
	starter[unwritable] = &fstest.MapFile{}
	parent := t.TempDir()
	dir := filepath.Join(parent, "new", "site")
	if err := Init(starter, dir, false); err == nil || !strings.Contains(err.Error(), "cannot be written") {
		t.Errorf("got %v", err)
	}
	if left, err := os.ReadDir(parent); err != nil || len(left) > 0 {
		t.Errorf("left %v, %v", left, err)
	}
	delete(starter, unwritable)
	must(t, Init(starter, dir, false))
}
