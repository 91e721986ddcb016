package cli

import (
	"fmt"
	"slices"
	"strings"

	"hashira/generator/evaluation"
	"hashira/generator/grid"
	"hashira/generator/internal/entry"
	"hashira/generator/internal/lacking"
	"hashira/generator/internal/standin"
	"hashira/generator/locale"
	"hashira/generator/quantity"
	"hashira/generator/study"
)

// summarise sets each specimen's peak beside its calculated strengths, where a slip shows at once.
func (a *app) summarise(st *study.Study) {
	adviser := lacking.Adviser{Catalogue: st.Catalogue}
	rows := [][]string{strings.Split(locale.T("試験体|破壊モード|Qmax|Qmu|Qsu|比|配筋|不足",
		"specimen|failure|Qmax|Qmu|Qsu|ratio|layout|lacks").In(a.lang), "|")}
	var advice []locale.Text
	numbers, assumed := map[locale.Text]int{}, 0
	for _, s := range st.Specimens {
		row := a.strengths(s)
		if words := adviser.For(s.Derived).Words(); !words.IsZero() {
			if numbers[words] == 0 {
				advice = append(advice, words)
				numbers[words] = len(advice)
			}
			row = append(row, fmt.Sprintf("[%d]", numbers[words]))
		}
		if rows = append(rows, row); s.Derived.Detail.Layout == standin.Assumed {
			assumed++
		}
	}
	a.printRows(rows, 2, 5)
	say := func(text locale.Text) { fmt.Fprintln(a.stdout, text.In(a.lang)) }
	say(locale.T("単位は kN。Qmax は実験値、Qmu は基準式の曲げ強度、Qsu は荒川 mean 式のせん断強度、比は Qmax を小さいほうで割った値。",
		"In kN. Qmax is measured, Qmu the standard's flexural strength, Qsu Arakawa's mean, and the ratio Qmax over the smaller."))
	if slices.ContainsFunc(st.Specimens, func(s *evaluation.Specimen) bool { return s.IsBeam() && s.Opening.Present() }) {
		say(locale.T("有孔梁の Qsu は、これと開口部の広沢 mean 式のうち小さいほう。",
			"For a beam with an opening, Qsu is the lesser of that and Hirosawa's mean at the opening."))
	}
	for i, words := range advice {
		say(locale.F("[%d] %s", "[%d] %s", i+1, words))
	}
	if assumed > 0 {
		say(locale.F("%d 体は主筋の位置を 0.13D と仮定したため、統計に入りません。有効せいかかぶりを加えてください（--set d=… か --set かぶり=…）。",
			"%d specimen(s) stay out of the statistics, as their bars are assumed at 0.13 D. Give d or the cover, with --set d=… or --set cover=….", assumed))
	}
}

var layouts = map[standin.Basis]locale.Text{
	standin.Recorded: locale.T("記録", "recorded"), standin.Derived: locale.T("導出", "derived"), standin.Assumed: locale.T("仮定", "assumed"),
}

func (a *app) strengths(s *evaluation.Specimen) []string {
	row := append([]string{s.ID(), quantity.Dash}, entry.Strengths(s)...)
	if s.Results.Failure != "" {
		row[1] = s.Results.Failure.Label().In(a.lang)
	}
	layout := quantity.Dash
	if s.Derived.Rows != nil {
		layout = layouts[s.Derived.Detail.Layout].In(a.lang)
	}
	return append(row, layout)
}

// printRows aligns columns by their width on a terminal, those from first to last on the right.
func (a *app) printRows(rows [][]string, first, last int) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], grid.DisplayWidth(cell))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-grid.DisplayWidth(cell))
			if first <= i && i <= last {
				cell, padding = padding+cell, ""
			}
			line.WriteString(cell + padding + "  ")
		}
		fmt.Fprintln(a.stdout, strings.TrimRight(line.String(), " "))
	}
}
