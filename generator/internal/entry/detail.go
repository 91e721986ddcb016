package entry

import (
	"strings"

	"hashira/generator/calibration"
	"hashira/generator/drawing"
	"hashira/generator/evaluation"
	"hashira/generator/internal/lacking"
	"hashira/generator/internal/standin"
	"hashira/generator/locale"
	"hashira/generator/quantity"
)

// summary is a specimen's line in the list.
type summary struct {
	point
	Key   string   `json:"key"`
	ID    string   `json:"id"`
	Name  string   `json:"name"`
	Mode  string   `json:"mode"`
	Cells []string `json:"cells"` // its Strengths
}

// Strengths writes a specimen's peak, its flexural and shear strengths, and the peak over the lesser of them.
func Strengths(s *evaluation.Specimen) []string {
	peak, forecast := s.Measured.Get("peak").Value.Float(), calibration.Forecast(s)
	return []string{
		quantity.Fixed(peak, 1), quantity.Fixed(forecast.Demand.Float(), 1), quantity.Fixed(forecast.Capacity.Float(), 1),
		quantity.Fixed(peak/forecast.Strength().Float(), 2),
	}
}

func summarise(s *evaluation.Specimen, lang locale.Lang) summary {
	line := summary{point: pointOf(s), Key: keyOf(s.Specimen), ID: s.ID(), Name: s.Name, Cells: Strengths(s)}
	if s.Results.Failure != "" {
		line.Mode = s.Results.Failure.Label().In(lang)
	}
	return line
}

// detail is the selected specimen.
type detail struct {
	Drawings []string     `json:"drawings"` // SVG
	Values   []value      `json:"values"`
	Advice   string       `json:"advice"`
	Lacks    []string     `json:"lacks"` // paths
	Assumed  bool         `json:"assumed"`
	History  *historyView `json:"history"`
}

type value struct {
	Symbol  string `json:"symbol"` // with _{…} for subscripts
	Meaning string `json:"meaning"`
	Text    string `json:"text"`
	Basis   string `json:"basis"`
}

// shownValues are those that a paper usually prints, so that they can be checked against it.
var shownValues = strings.Fields("a aD N eta d pt pg pw")

func (e *Editor) detailOf(r *reading, s *evaluation.Specimen, lang locale.Lang) *detail {
	advice := (&lacking.Adviser{Catalogue: r.study.Catalogue}).For(s.Derived)
	d := &detail{
		Drawings: []string{}, Values: []value{}, Advice: advice.Words().In(lang), Lacks: []string{},
		Assumed: s.Derived.Detail.Layout == standin.Assumed, History: e.historyOf(r.draft, s),
	}
	drawn := s.Derived.Drawn()
	for _, svg := range [][]byte{
		drawing.AppendSection(nil, drawn, words()["section"].In(lang)),
		drawing.AppendElevation(nil, drawn, words()["elevation"].In(lang)),
	} {
		if len(svg) > 0 {
			d.Drawings = append(d.Drawings, string(svg))
		}
	}
	for _, f := range advice.Fields {
		d.Lacks = append(d.Lacks, f.Path)
	}
	for _, name := range shownValues {
		term := r.study.Catalogue.Variable(name)
		x, known := s.Derived.Get(name).Get()
		unit := term.Unit
		if name == "N" {
			x, unit = x/1000, "kN"
		} else if name[0] == 'p' {
			x, unit = 100*x, "%"
		}
		if known {
			text := strings.TrimSpace(quantity.Significant(x, 4) + " " + unit)
			d.Values = append(d.Values, value{term.Symbol, term.Meaning.In(lang), text, s.Derived.Basis(name).String()})
		}
	}
	return d
}
