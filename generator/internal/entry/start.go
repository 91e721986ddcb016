package entry

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"hashira/generator/bibliography"
	"hashira/generator/calibration"
	"hashira/generator/evaluation"
	"hashira/generator/internal/filing"
	"hashira/generator/internal/stray"
	"hashira/generator/internal/tables"
	"hashira/generator/locale"
	"hashira/generator/quantity"
	"hashira/generator/record"
	"hashira/generator/report/references"
	"hashira/generator/specimen"
	"hashira/generator/study"
	"hashira/generator/textfile"
	"hashira/generator/yamlfile"
)

// mappingsDir is where a site keeps the mappings that are saved from the page.
const mappingsDir = "mappings"

// setting is what the page needs to know of the program and the site.
type setting struct {
	Site     string                    `json:"site"` // keeps the drafts of two sites apart
	Fields   []field                   `json:"fields"`
	Papers   []paperEntry              `json:"papers"` // the site's own
	Cited    []cited                   `json:"cited"`
	Mappings map[string]tables.Mapping `json:"mappings"`
	Tests    []point                   `json:"tests"`
}

type field struct {
	Path    string      `json:"path"`
	Label   string      `json:"label"`
	Short   string      `json:"short"`
	Group   string      `json:"group"`
	Usual   bool        `json:"usual"`
	Sample  string      `json:"sample"`
	Unit    string      `json:"unit"`
	Units   []string    `json:"units"`
	Choices [][2]string `json:"choices"` // value and label
}

type paperEntry struct {
	ID    string `json:"id"`
	Title string `json:"title"`
}

type cited struct {
	Label   string            `json:"label"`
	Details map[string]string `json:"details"`
}

// point is a test's peak and the smaller of its calculated strengths.
type point struct {
	Failure    specimen.Failure `json:"failure"`
	Peak       *float64         `json:"peak"`
	Calculated *float64         `json:"calculated"`
}

func pointOf(s *evaluation.Specimen) point {
	return point{s.Results.Failure, optional(s.Measured.Get("peak").Value.Float()), optional(calibration.Forecast(s).Strength().Float())}
}

func optional(x float64) *float64 {
	if !quantity.Of(x).Known() {
		return nil
	}
	return &x
}

func (e *Editor) start(c call, _ *struct{}) (setting, error) {
	whole, err := filepath.Abs(e.dir)
	s := setting{Site: whole, Fields: fields(c.lang), Mappings: e.mappings(), Papers: []paperEntry{}, Cited: []cited{}, Tests: []point{}}
	st := e.awaited(c, func(*study.Study) bool { return true })
	if st == nil {
		return s, err
	}
	for _, paper := range st.Papers {
		if _, unreadable := os.Stat(paper.Position.File); unreadable == nil && filing.Inside(e.specimens(), paper.Position.File) {
			s.Papers = append(s.Papers, paperEntry{paper.ID, paper.Title})
		}
	}
	for _, w := range references.Pending(st) {
		details := detailsOf(w)
		details["paper.reference"] = w.Key
		s.Cited = append(s.Cited, cited{w.Key + " " + w.Citation(), details})
	}
	for _, test := range st.Columns() {
		if p := pointOf(test); p.Peak != nil && p.Calculated != nil && *p.Peak > 0 && *p.Calculated > 0 {
			s.Tests = append(s.Tests, p)
		}
	}
	return s, err
}

// common are offered first in a menu, with the fields of the short form.
var common = strings.Fields(`section.width section.depth section.diameter bars.count bars.diameter bars.tension bars.other.size
	bars.tension_ratio bars.ratio hoops.spacing hoops.legs hoops.ratio loading.axial_ratio loading.aspect_ratio loading.shear_span`)

func fields(lang locale.Lang) []field {
	const layers = 6
	all := []*record.Field{record.Lookup("section.size"), record.Lookup("bars.tension")}
	for _, f := range record.Fields {
		all = append(all, f)
		for row := 0; f.Path == "bars.layers" && row < layers; row++ {
			all = append(all, f.Cell(row, f.Columns[0]), f.Cell(row, f.Columns[1]))
		}
	}
	described := make([]field, len(all))
	for i, f := range all {
		d := field{
			Path: f.Path, Label: f.Label.In(lang), Short: f.Short.In(lang), Group: f.Group.In(lang), Sample: f.Sample, Unit: f.Unit,
			Usual: f.Usual || slices.Contains(common, f.Path), Units: tables.UnitsOf(f), Choices: [][2]string{},
		}
		for _, choice := range f.Choices {
			d.Choices = append(d.Choices, [2]string{choice.Value, choice.Label.In(lang)})
		}
		described[i] = d
	}
	return described
}

// mappings passes over one that cannot be read; the command line says why.
func (e *Editor) mappings() map[string]tables.Mapping {
	all := map[string]tables.Mapping{}
	entries, _ := os.ReadDir(filepath.Join(e.dir, mappingsDir))
	for _, entry := range entries {
		name, isYAML := strings.CutSuffix(entry.Name(), ".yaml")
		data, problems := textfile.Read(filepath.Join(e.dir, mappingsDir, entry.Name()), yamlfile.MaxBytes)
		if mapping, faults := tables.ParseMapping(name, data); isYAML && !stray.Is(entry.Name()) && problems == nil && faults.Errors() == 0 {
			all[name] = mapping
		}
	}
	return all
}

// detailsOf gives a work as the fields of a paper, with an id of its first author and year.
func detailsOf(w *bibliography.Work) map[string]string {
	paper := &specimen.Paper{Title: w.Title, Authors: w.Authors, Venue: w.Venue, Year: w.Year, Citation: w.Details, DOI: w.DOI}
	details := detailsOfPaper(paper)
	if len(w.Authors) > 0 {
		surname, _, reversed := strings.Cut(w.Authors[0], ",")
		if names := strings.Fields(surname); !reversed && len(names) > 1 && names[0] < "\u3000" {
			surname = names[len(names)-1]
		}
		details["paper.id"] = strings.TrimSuffix(record.Fold(surname)+"-"+details["paper.year"], "-")
	}
	return details
}

func detailsOfPaper(paper *specimen.Paper) map[string]string {
	details := map[string]string{}
	for _, f := range record.Fields {
		if s := (&specimen.Specimen{Paper: paper}); f.OfPaper() && f.Has(s) {
			details[f.Path] = f.Text(s)
		}
	}
	return details
}
