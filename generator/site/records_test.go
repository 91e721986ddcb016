package site

import (
	"strings"
	"testing"

	"hashira/generator/record"
)

func TestTheMemoNoticesEitherFileOfAHistory(t *testing.T) {
	const composed, decomposed = "\u30c7.txt", "\u30c6\u3099.txt"
	s := smallSite(t)
	s.Remember = true
	write(t, s, "specimens/invented.yaml", strings.Replace(invented, "histories/a-1.csv", "{file: "+composed+", load_file: q.txt}", 1))
	write(t, s, "specimens/q.txt", "0\n300\n")
	for _, edit := range []struct {
		file, content      string
		displacement, load float64
	}{
		{decomposed, "0\n8\n", 8, 300},
		{"q.txt", "0\n310\n", 8, 310},
		{decomposed, "0\n9\n", 9, 310},
		{composed, "0\n10\n", 10, 310},
	} {
		write(t, s, "specimens/"+edit.file, edit.content)
		_, problems := s.ownPapers()
		must(t, problems.Err())
		h := s.records[s.path("specimens/invented.yaml")].papers[0].Specimens[0].Results.History
		if h.Displacement[1] != edit.displacement || h.Load[1] != edit.load {
			t.Errorf("after %+v: %v, %v", edit, h.Displacement, h.Load)
		}
		if !s.records[s.path("specimens/invented.yaml")].current(s.path("specimens/invented.yaml")) {
			t.Error("the record was not remembered")
		}
	}
}

func TestAHistorySavedDuringItsFirstReadingIsNotLeftStale(t *testing.T) {
	s := smallSite(t)
	path, readings := s.path("specimens/invented.yaml"), 0
	load := func() (file recordFile) {
		file.papers, file.problems = record.Load(s.Dir, path)
		must(t, file.problems.Err())
		if readings++; readings == 1 {
			write(t, s, "specimens/histories/a-1.csv", strings.Replace(inventedHistory, "380", "390", 1))
		}
		return file
	}
	file := recordFile{}.refreshed(path, load)
	if got := file.papers[0].Specimens[0].Results.History.Load[2]; got != 390 {
		t.Errorf("the peak is %v, as before the save", got)
	}
	if file.refreshed(path, load); readings != 2 {
		t.Errorf("%d readings, want the first and one after the save", readings)
	}
}
