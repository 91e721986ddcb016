package site

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"hashira/generator/dataset"
	"hashira/generator/fixture"
)

// tablesAlone is a copy of the public data sets without a single history.
func tablesAlone(t *testing.T) string {
	shared, dir := fixture.Shared(t, "datasets"), t.TempDir()
	for _, name := range dataset.Names {
		must(t, os.Mkdir(filepath.Join(dir, name), 0o755))
		tables, err := filepath.Glob(filepath.Join(shared, name, "*.*"))
		must(t, err)
		for _, table := range tables {
			data, err := os.ReadFile(table)
			must(t, err)
			must(t, os.WriteFile(filepath.Join(dir, name, filepath.Base(table)), data, 0o644))
		}
	}
	return dir
}

func TestTheTablesAloneGiveEverySpecimenAndSayWhatIsLacking(t *testing.T) {
	s := &Site{Dir: t.TempDir(), Starter: os.DirFS(fixture.Root(t)), Datasets: tablesAlone(t)}
	write(t, s, "site.yaml", "datasets: [peer, aci369]\n")
	plan, problems := s.Plan(t.Context())
	if plan == nil || len(problems) != 1 || !strings.Contains(problems[0].Cause.EN, "without 416 of the load histories") {
		t.Fatal(problems)
	}
	if got := len(plan.Study.Specimens); got != 505 {
		t.Errorf("%d specimens", got)
	}
	for path, wanted := range map[string][]string{
		"en/index.html": {"416 PEER tests (Nos. 1–416)", "232 take their peak", "184 have no peak", "For 179 of these"},
		"ja/4-5.html":   {"416 体（No. 1〜416）", "232 体", "184 体"},
	} {
		page := fileOf(t, plan, path)
		for _, want := range wanted {
			if !strings.Contains(string(page), want) {
				t.Errorf("%s does not say %q", path, want)
			}
		}
	}
}

// docs/datasets.md gives these figures.
func TestTabulatedPeaksAgreeWithTheHistories(t *testing.T) {
	peaks := func(folder string) map[string]float64 {
		s := &Site{Dir: t.TempDir(), Datasets: folder, ReadOnly: true}
		s.obtain(t.Context(), dataset.Names)
		all := map[string]float64{}
		for _, paper := range s.public.merged {
			for _, test := range paper.Specimens {
				peak := test.Results.Peak
				load := max(peak.Load.Or(0), peak.Positive.Load.Or(0), math.Abs(peak.Negative.Load.Or(0)))
				if load > 0 && strings.HasPrefix(test.SourceID, "peer") {
					all[test.SourceID] = load
				}
			}
		}
		return all
	}
	tabulated, measured := peaks(tablesAlone(t)), peaks(fixture.Shared(t, "datasets"))
	near, lowest, highest := 0, 1.0, 1.0
	for id, load := range tabulated {
		ratio := load / measured[id]
		if lowest, highest = min(lowest, ratio), max(highest, ratio); math.Abs(ratio-1) < 0.01 {
			near++
		}
	}
	if len(tabulated) != 232 || near != 217 || lowest < 0.79 || highest > 1.01 {
		t.Errorf("%d of %d within 1 %%, from %.3f to %.3f", near, len(tabulated), lowest, highest)
	}
}
