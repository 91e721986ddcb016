package strength

import (
	"cmp"
	"slices"

	"hashira/generator/accuracy"
	"hashira/generator/address"
	"hashira/generator/exhibit"
	"hashira/generator/internal/breakdown"
	"hashira/generator/locale"
	"hashira/generator/quantity"
	"hashira/generator/report"
	"hashira/generator/report/published"
	"hashira/generator/study"
)

// overview draws the mean, scatter and range of each of the report's comparisons, with the published ones beside
// ours. With scope=all it adds every other comparison that has tests.
func overview(st *study.Study, call exhibit.Call) ([]exhibit.Block, error) {
	if err := report.Expect(call, "NAME scope= caption= extra="); err != nil {
		return nil, err
	}
	all, err := report.Choose(cmp.Or(call.Options["scope"], "report"), map[string]bool{"report": false, "all": true})
	if err != nil {
		return nil, err
	}
	comparisons := overviewed(st, all)
	plot := &exhibit.RangePlot{
		Axis: st.Say("common.ratio"), Ours: st.Say("common.this-database"), Published: st.Say("published.heading"),
	}
	for _, c := range comparisons {
		printed, _ := published.Accuracy(c.Equation.ID, c.Population.Name)
		plot.Rows = append(plot.Rows, exhibit.RangeRow{
			Group: c.Population.Title, Head: report.EquationCell(c.Equation, c.Equation.Title),
			Ours: rangeOf(c.Summary), Published: rangeOf(printed.Statistics.Summary()),
		})
	}
	figure := &exhibit.Figure{Label: label(call, call.Arguments[0], st.Say("accuracy.overview")), Ranges: plot}
	figure.Notes = []locale.Text{locale.Sentences(
		st.Say("accuracy.overview-note", "few", accuracy.Few), breakdown.Convention(st, comparisons...))}
	if slices.ContainsFunc(comparisons, func(c *accuracy.Comparison) bool { return c.Equation.Predicts == breakdown.LimitDrift }) {
		figure.Notes = append(figure.Notes, st.Say("accuracy.overview-censored"))
	}
	figure.Listing = &exhibit.Listing{
		Name:  address.Slug(call.Arguments[0]),
		Table: func() *exhibit.Table { return overviewTable(st, comparisons) },
	}
	return []exhibit.Block{figure}, nil
}

// overviewed gathers the catalogue's comparisons by population, and in each puts the strengths before the rest.
func overviewed(st *study.Study, all bool) []*accuracy.Comparison {
	var comparisons []*accuracy.Comparison
	for _, eq := range st.Catalogue.All() {
		for _, c := range st.ComparisonsOf(eq) {
			if _, printed := published.Accuracy(eq.ID, c.Population.Name); printed || all && c.Summary.N > 0 {
				comparisons = append(comparisons, c)
			}
		}
	}
	rank := func(c *accuracy.Comparison) []int {
		group := slices.IndexFunc(comparisons, func(o *accuracy.Comparison) bool { return o.Population == c.Population })
		if c.Equation.Predicts == "peak" {
			return []int{group, 0}
		}
		return []int{group, 1}
	}
	return slices.SortedStableFunc(slices.Values(comparisons), func(a, b *accuracy.Comparison) int {
		return slices.Compare(rank(a), rank(b))
	})
}

// rangeOf gives a handful of tests no scatter, which would only be chance.
func rangeOf(s accuracy.Summary) exhibit.Range {
	r := exhibit.Range{N: s.N, Mean: s.Mean, Min: s.Min, Max: s.Max, Few: s.N < accuracy.Few}
	if !r.Few {
		r.Deviation = quantity.Of(s.Mean * s.CoV)
	}
	return r
}

func overviewTable(st *study.Study, comparisons []*accuracy.Comparison) *exhibit.Table {
	statistics := []string{"n", "mean", "cov", "min", "max"}
	table := summaryOf(st, comparisons, statistics, statistics)
	table.Caption = st.Say("accuracy.overview")
	return table
}
