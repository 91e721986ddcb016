package chart

import (
	"encoding/json"
	"slices"

	"hashira/generator/envelope"
	"hashira/generator/evaluation"
	"hashira/generator/locale"
	"hashira/generator/measure"
	"hashira/generator/quantity"
	"hashira/generator/study"
)

// column is the Quantity of templates/scripts/types.js.
type column struct {
	Key      string          `json:"key"`
	Title    locale.Text     `json:"title"`
	Unit     string          `json:"unit"`
	Decimals int             `json:"decimals"`
	Group    string          `json:"group"`
	Values   json.RawMessage `json:"values"`
}

// The groups in which the explorer lists quantities.
const (
	property   = "property"
	measured   = "measured"
	calculated = "calculated"
)

func columnOf(st *study.Study, q study.Quantity, group string) column {
	values := make([]float64, len(st.Specimens))
	for i, s := range st.Specimens {
		values[i] = q.Of(s).Float()
	}
	return column{q.Key, q.Title(), q.Unit, q.Decimals, group, appendNumbers(nil, values, appendPlotted)}
}

// dimensions are properties that no chapter plots, but that a reader comparing specimens looks for.
func dimensions(st *study.Study) []study.Quantity {
	return []study.Quantity{
		{Key: "width", Label: st.Say("factor.width"), Symbol: "b", Unit: "mm",
			Of: func(s *evaluation.Specimen) quantity.Value { return s.Section.Width }},
		{Key: "clear_span", Label: st.Say("factor.clear-span"), Unit: "mm",
			Of: func(s *evaluation.Specimen) quantity.Value { return s.ClearSpan }},
		{Key: "spacing", Label: st.Say("factor.spacing"), Symbol: "s", Unit: "mm",
			Of: func(s *evaluation.Specimen) quantity.Value { return s.Derived.Get("s") }},
		{Key: "axial", Label: st.Say("factor.axial"), Symbol: "N", Unit: "kN",
			Of: func(s *evaluation.Specimen) quantity.Value { return s.Loading.Axial }},
	}
}

// Explorer appends the script at ExplorerPath: every quantity of every specimen.
func Explorer(dst []byte, st *study.Study) ([]byte, error) {
	var columns []column
	for _, q := range slices.Concat(st.Factors(), dimensions(st)) {
		columns = append(columns, columnOf(st, q, property))
	}
	for _, q := range st.Quantities()[len(study.Factors):] {
		group := measured
		if st.Catalogue.Get(q.Key) != nil {
			group = calculated
		}
		// An equation may have the very name of what it predicts.
		namesake := func(c column) bool { return c.Title.JA == q.Title().JA || c.Title.EN == q.Title().EN }
		if slices.ContainsFunc(columns, namesake) {
			q.Label = st.Say("common.as-calculated", "quantity", q.Label)
		}
		columns = append(columns, columnOf(st, q, group))
	}
	return Assign(dst, "hashiraQuantities", columns)
}

// outline is a specimen's envelope, from its negative end to its positive one.
type outline struct {
	Drift json.RawMessage `json:"drift"` // per cent
	Load  json.RawMessage `json:"load"`
	// Corners says that there is no history, so that the line only joins reported points.
	Corners bool `json:"corners,omitempty"`
}

// Envelopes appends the script at EnvelopesPath, with an envelope for each specimen that has one.
func Envelopes(dst []byte, st *study.Study) ([]byte, error) {
	outlines := map[int]outline{}
	for _, s := range st.Specimens {
		negative, positive := corners(s.Measured.Negative), corners(s.Measured.Positive)
		history := s.Measured.Envelope
		if history != nil {
			negative, positive = traced(history.Negative, s.ClearSpan), traced(history.Positive, s.ClearSpan)
		}
		if len(negative)+len(positive) == 0 {
			continue
		}
		var drift, load []float64
		for _, p := range slices.Backward(negative) {
			drift, load = append(drift, -100*p.drift), append(load, -p.load)
		}
		for _, p := range slices.Concat([]vertex{{}}, positive) {
			drift, load = append(drift, 100*p.drift), append(load, p.load)
		}
		outlines[s.Index] = outline{
			appendNumbers(nil, drift, appendPlotted), appendNumbers(nil, load, appendPlotted), history == nil,
		}
	}
	return Assign(dst, "hashiraEnvelopes", outlines)
}

// vertex is a point of an envelope beyond the origin, in magnitudes.
type vertex struct{ drift, load float64 }

func corners(b measure.Backbone) []vertex {
	if b.Limit.Drift.Value.Float() < b.Peak.Drift.Value.Float() {
		b.Limit = measure.Corner{} // a fault of the record, which would make the line double back
	}
	var vertices []vertex
	for _, corner := range []measure.Corner{b.Cracking, b.Yield, b.Peak, b.Limit} {
		if corner.Drift.Value.Known() && corner.Load.Value.Known() && !corner.Drift.LowerBound {
			vertices = append(vertices, vertex{corner.Drift.Value.Float(), corner.Load.Value.Float()})
		}
	}
	return vertices
}

func traced(b *envelope.Branch, span quantity.Value) []vertex {
	const tolerance = 0.003 // about a pixel
	if b == nil || !span.Known() {
		return nil
	}
	displacement, load := make([]float64, len(b.Curve)), make([]float64, len(b.Curve))
	for i, p := range b.Curve {
		displacement[i], load[i] = p.Displacement, p.Load
	}
	var vertices []vertex
	for _, i := range envelope.Thin(displacement, load, tolerance)[1:] {
		vertices = append(vertices, vertex{displacement[i] / span.Float(), load[i]})
	}
	return vertices
}
