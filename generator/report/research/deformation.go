package research

import (
	"slices"

	"hashira/generator/accuracy"
	"hashira/generator/evaluation"
	"hashira/generator/exhibit"
	"hashira/generator/internal/breakdown"
	"hashira/generator/locale"
	"hashira/generator/quantity"
	"hashira/generator/record"
	"hashira/generator/report"
	"hashira/generator/specimen"
	"hashira/generator/study"
)

// drift is the limit drift or, where that was never reached, its lower bound.
func drift(st *study.Study) study.Quantity {
	return study.Quantity{
		Label: st.Say("deformation.limit-drift"), Symbol: "R_{u}", Unit: "%", Decimals: 2, Of: breakdown.Drift,
	}
}

const marginKey = "margin"

func shearMargin(st *study.Study) study.Quantity {
	return study.Quantity{
		Key: marginKey, Label: st.Say("deformation.shear-margin"), Symbol: "Q_{su}/Q_{mu}", Decimals: 2,
		Of: func(s *evaluation.Specimen) quantity.Value {
			shear, flexure := s.Calculated.Get("shear-arakawa-mean"), s.Calculated.Get("flexural-strength")
			return quantity.Of(shear.Value.Float() / flexure.Value.Float())
		},
	}
}

// driftSeries plots the drift, with lower bounds hollow.
func driftSeries(st *study.Study, specimens []*evaluation.Specimen, x study.Quantity) []exhibit.Series {
	bounds := report.ByFailure(slices.DeleteFunc(slices.Clone(specimens), not(breakdown.EndedEarly)), x, drift(st))
	for i := range bounds {
		bounds[i].Hollow, bounds[i].Name = true, st.Say("deformation.bound-series", "name", bounds[i].Name)
	}
	return append(report.ByFailure(slices.DeleteFunc(slices.Clone(specimens), breakdown.EndedEarly), x, drift(st)), bounds...)
}

func driftFactors(st *study.Study) ([]study.Quantity, error) {
	factors, err := report.Quantities(st, "eta", "pwswy")
	return append([]study.Quantity{shearMargin(st)}, factors...), err
}

func driftPlots(st *study.Study) ([]exhibit.Block, error) {
	factors, err := driftFactors(st)
	if err != nil {
		return nil, err
	}
	specimens := breakdown.WithDrift(st)
	listing := &exhibit.Listing{Name: "limit-drift", Table: func() *exhibit.Table {
		table := report.In(st).SpecimenTable(specimens, append(slices.Clone(factors), drift(st))...)
		table.Caption = drift(st).Label
		for i, s := range specimens {
			if cell := &table.Rows[i].Cells[len(table.Columns)-1]; breakdown.EndedEarly(s) {
				cell.Text = ">\u00a0" + cell.Text
			}
		}
		return table
	}}
	var blocks []exhibit.Block
	for _, factor := range factors {
		chart := &exhibit.Chart{
			X: report.Axis(factor), Y: report.Axis(drift(st)), Series: driftSeries(st, specimens, factor),
		}
		chart.X.Log = factor.Key == marginKey
		if chart.X.Log {
			chart.Series = append(chart.Series, report.Upright(1, true))
		}
		figure := report.In(st).Plot(exhibit.Label{
			Name: "limit-drift-" + factor.Key, Notes: []locale.Text{st.Say("deformation.bound-note")},
			Caption: st.Say("deformation.plot", "factor", report.MidSentence(factor.Label)),
		}, chart)
		if figure.Absent.IsZero() {
			figure.Listing = listing
		}
		blocks = append(blocks, figure)
	}
	return blocks, nil
}

func driftBands(st *study.Study) ([]exhibit.Block, error) {
	factors, err := driftFactors(st)
	if err != nil {
		return nil, err
	}
	table := &exhibit.Table{
		Label: estimatesLabel(st, "limit-drift-bands", st.Say("deformation.bands")),
		Columns: slices.Concat(
			[]exhibit.Column{{Header: st.Say("deformation.factor")}, {Header: st.Say("deformation.range")}},
			censoredColumns(st, drift(st).Header(), st.Say("deformation.median-without-bounds"))),
	}
	specimens := breakdown.WithDrift(st)
	bands := slices.Concat(
		bandsOf(st, factors[0], 0.8, 1, 1.5, 2),
		bandsOf(st, factors[1], 0.1, 0.2, 0.4), bandsOf(st, factors[2], 1, 2, 4))
	for _, b := range bands {
		c := censoredOf(specimens, breakdown.Drift, b.has)
		c.appendRow(table, exhibit.Phrase(b.factor), b.label, c.text(c.reached.Quantile(0.5)))
	}
	return []exhibit.Block{explained(st, table)}, nil
}

// driftCurves draws, for each mode of failure, the share that has reached its limit by a given drift.
func driftCurves(st *study.Study) []exhibit.Block {
	var curves []exhibit.Series
	specimens := breakdown.WithDrift(st)
	for _, mode := range specimen.Failures {
		curves = censoredOf(specimens, breakdown.Drift, breakdown.Failing(mode)).draw(curves, exhibit.Series{Name: mode.Label(), Failure: mode})
	}
	return []exhibit.Block{curvesFigure(st, "limit-drift-curves", st.Say("deformation.curves"), curves)}
}

func curvesFigure(st *study.Study, name string, caption locale.Text, curves []exhibit.Series) *exhibit.Figure {
	note := st.Say("deformation.curves-note", "few", accuracy.Few)
	return report.In(st).Plot(exhibit.Label{Name: name, Caption: caption, Notes: []locale.Text{note}}, &exhibit.Chart{
		X:      exhibit.Axis{Title: st.Say("common.drift-axis"), Unit: "%", Min: quantity.Of(0)},
		Y:      exhibit.Axis{Title: st.Say("deformation.share-axis"), Unit: "%", Min: quantity.Of(0), Max: quantity.Of(100)},
		Series: curves,
	})
}

// setupBands sets apart the tests on a flexible base, whose drift includes the base's rotation.
func setupBands(st *study.Study) []band {
	heading := st.Say("deformation.setup")
	var bands []band
	for _, option := range record.Lookup("loading.setup").Choices {
		bands = append(bands, namedBand(st, heading, option.Label, func(s *evaluation.Specimen) bool {
			return string(s.Loading.Setup) == option.Value && s.Loading.Base != specimen.FlexibleBase
		}))
	}
	return append(bands, namedBand(st, heading, st.Say("deformation.flexible-base"), func(s *evaluation.Specimen) bool {
		return s.Loading.Base == specimen.FlexibleBase
	}))
}

// driftSetups gives the limit drift for each set-up and mode of failure.
func driftSetups(st *study.Study) []exhibit.Block {
	bands := setupBands(st)
	table := &exhibit.Table{
		Label: estimatesLabel(st, "limit-drift-setups", st.Say("deformation.setups")),
		Columns: slices.Concat([]exhibit.Column{{Header: bands[0].factor}, {Header: st.Say("common.failure")}},
			censoredColumns(st, drift(st).Header())),
	}
	specimens := breakdown.WithDrift(st)
	for _, b := range bands {
		for _, mode := range specimen.Failures {
			c := censoredOf(specimens, breakdown.Drift, b.has, breakdown.Failing(mode))
			c.appendRow(table, exhibit.Phrase(b.label), mode.Label())
		}
	}
	return []exhibit.Block{explained(st, table)}
}

// driftSetupVerdict says how much of the evidence is from double curvature, and whether the rest agrees with it.
func driftSetupVerdict(st *study.Study) locale.Text {
	specimens := breakdown.WithDrift(st)
	trusted := censoredOf(specimens, breakdown.Drift, breakdown.Yielded, breakdown.InDoubleCurvature)
	rest := censoredOf(specimens, breakdown.Drift, breakdown.Yielded, not(breakdown.InDoubleCurvature))
	if trusted.n+rest.n == 0 {
		return locale.Text{}
	}
	share := st.Say("deformation.setup-share", "share", report.In(st).Share(trusted.n, trusted.n+rest.n))
	if min(trusted.n, rest.n) < accuracy.Few {
		return share
	}
	return locale.Sentences(share, st.Say("deformation.setup-medians", "trusted", trusted.median(), "rest", rest.median()))
}

// driftSample says how many tests give a limit drift, and what dropping the lower bounds would do.
func driftSample(st *study.Study) locale.Text {
	c := censoredOf(breakdown.WithDrift(st), breakdown.Drift)
	if c.n == 0 {
		return st.Say("deformation.none")
	}
	sentence := st.Say("deformation.sample", "n", c.n, "bounds", c.bounds)
	if c.bounds == 0 || c.n-c.bounds < accuracy.Few {
		return sentence
	}
	return locale.Sentences(sentence,
		st.Say("deformation.medians", "counted", c.median(), "dropped", c.text(c.reached.Quantile(0.5))))
}
