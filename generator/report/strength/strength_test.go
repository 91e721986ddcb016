package strength_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"hashira/generator/exhibit"
	"hashira/generator/report/reporttest"
	"hashira/generator/report/strength"
	"hashira/generator/study/studytest"
)

// calculated is the shear at flexural strength, in kN, of the invented columns below, which are the example column:
// (0.5 × 6080.4 × 345 × 0.6222 × 600 + 0.5 × 2160000 × 600 × 0.8) / 1200.
const calculated = 758.3

// exampleRecord is the beginning of a record, up to its specimens.
const exampleRecord = `format: 1
paper: {id: invented}
common:
  section: {shape: rectangular, width: 600, depth: 600}
  clear_span: 2400
  concrete: {strength: 30}
  bars: {size: D25, yield: 345,
    layers: [{at: 60, count: 4}, {at: 220, count: 2}, {at: 380, count: 2}, {at: 540, count: 4}]}
  hoops: {size: D13, yield: 295, legs: 2}
  loading: {setup: double-curvature, axial: 2160}
specimens:
`

// columns invents a flexural column for each ratio of measured to calculated. Each has fewer hoops than the last.
func columns(t *testing.T, ratios ...float64) reporttest.Caller {
	var record strings.Builder
	record.WriteString(exampleRecord)
	for i, ratio := range ratios {
		fmt.Fprintf(&record, "  - {name: C%d, hoops: {spacing: %d}, results: {failure: flexure, peak: {load: %g}}}\n",
			i, 50+10*i, ratio*calculated)
	}
	return reporttest.Caller{T: t, Set: strength.Directives(), Study: studytest.Of(t, record.String())}
}

// twelve ratios from first in equal steps.
func twelve(first, step float64) (ratios []float64) {
	for i := range 12 {
		ratios = append(ratios, first+step*float64(i))
	}
	return ratios
}

func TestTheDataChooseTheWords(t *testing.T) {
	high := columns(t, twelve(1.09, 0.02)...)
	high.Says("verdict flexural-strength", "On 12 specimens", "mean of 1.20", "CoV of 6.0 %",
		"underestimate", "過小評価", "Every one of these reached", "own 556 specimens")
	high.Says("trends flexural-strength", "falls with hoop", "other correlations are weak (|r| < 0.58)", "大きいほど小さい")
	high.Says("trends flexural-strength factors=Fc", "only weakly")

	low := columns(t, twelve(1.02, -0.04)...)
	low.Says("verdict flexural-strength", "mean of 0.80", "overestimate", "91.7 %", "lowest ratio is 0.58")
	low.Says("trends flexural-strength factors=pw", "rises with hoop ratio")

	columns(t, twelve(0.945, 0.01)...).Says("headline flexural-strength", "mean of 1.00", "close to the tests")
}

func TestACurveIsNotCalledWeak(t *testing.T) {
	var trough, hump []float64
	for _, x := range twelve(-5.5, 1) {
		trough, hump = append(trough, 1+x*x/50), append(hump, 2-x*x/50)
	}
	// The first columns have the most hoops, so against pw the parabola is lopsided; against Fc there is no spread.
	columns(t, trough...).Says("trends flexural-strength factors=pw,Fc",
		"lowest where the hoop ratio is near 0.", "other correlations are weak")
	columns(t, hump...).Says("trends flexural-strength factors=pw", "highest where", "山形")
}

func TestOneSpecimenThatSwaysTheScatterIsPointedOut(t *testing.T) {
	columns(t, append(twelve(1.09, 0.02), 5)...).Says("finding flexural-strength",
		"On 13 specimens", "ratio of 5.00", "CoV would be 6.0 %")
}

func TestAccuracyByBand(t *testing.T) {
	// The hoop ratios are 0.84, 0.70, 0.60 and 0.53 %.
	wantRows(t, columns(t, 1, 1.2, 1.4, 2).Blocks("accuracy-by flexural-strength pw 0.55,0.8")[0],
		"p_{w} < 0.55 (too few to rely on)|1|2.00",
		"0.55 ≤ p_{w} < 0.8 (too few to rely on)|2|1.30",
		"p_{w} ≥ 0.8 (too few to rely on)|1|1.00")
}

func TestAHandfulIsCalledUnreliable(t *testing.T) {
	few := columns(t, 1.1, 1.3)
	few.Says("verdict flexural-strength", "Only 2 specimens", "unreliable", "参考値")
	few.Says("trends flexural-strength", "too few")
	columns(t, 1.1).Says("verdict flexural-strength", "Only one specimen", "1.10")
}

func TestAccuracySection(t *testing.T) {
	blocks := columns(t, 0.9, 1.1, 1.6).Blocks("accuracy flexural-strength factors=eta,pw")
	want := "This database (too few to rely on)|3|1.20|30.0 %|1.60|0.90|66.7 %|33.3 %\n" +
		"Published in the report|556|1.20|24.8 %|2.75|0.66|70.5 %|–"
	if got := reporttest.Rows(blocks[0]); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if last := blocks[2].(*exhibit.Grid).Figures[1]; last.Name != "flexural-strength-on-flexure-pw" ||
		len(last.Charts[0].Series[0].X) != 3 {
		t.Errorf("the last factor plot is %+v", last)
	}
}

func TestEmptySectionNamesWhatWouldFillIt(t *testing.T) {
	c := columns(t, 1)
	c.Says("verdict shear-crack-arakawa", "has no specimen", "Recording the shear cracking load", "mean of 1.31")
	blocks := c.Blocks("accuracy shear-crack-arakawa")
	if figure := blocks[len(blocks)-1].(*exhibit.Figure); figure.Charts != nil ||
		!strings.Contains(figure.Absent.JA, "せん断ひび割れ荷重") {
		t.Errorf("the figure is %+v", figure)
	}
}

func TestEmptySectionWithMeasuredValuesSaysWhatElseIsMissing(t *testing.T) {
	st := studytest.Of(t,
		"format: 1\npaper: {id: invented}\n"+
			"specimens: [{name: A, concrete: {strength: 30}, results: {failure: flexure, peak: {load: 100}}}]")
	reporttest.Caller{T: t, Set: strength.Directives(), Study: st}.Says("verdict flexural-strength",
		"have the measured value are left out", "not recorded")
}

// By Arakawa's mean equation, the margin of these columns falls through 1 between hoop spacings of 130 and 140 mm.
func TestShearMargin(t *testing.T) {
	c := columns(t, twelve(1.1, 0)...)
	points := c.Blocks("margin-plot m shear-arakawa-mean flexure")[0].(*exhibit.Figure).Charts[0].Series[0]
	// (0.068 × 0.626^0.23 × 48 / (1200/540 + 0.12) + 0.85 √(0.00845 × 295) + 0.6) × 600 × 472.5 = 905.2 kN
	if math.Abs(points.X[0]-905.2/calculated) > 0.002 || math.Abs(points.Y[0]-1.1) > 0.001 {
		t.Errorf("the first point is (%g, %g)", points.X[0], points.Y[0])
	}
	c.Says("margin-verdict shear-arakawa-mean population=flexure", "9 of 12 (75.0 %)", "12 体中 9 体")
}

func valueAt(t *testing.T, line exhibit.Series, x float64) float64 {
	t.Helper()
	i := slices.IndexFunc(line.X, func(at float64) bool { return math.Abs(at-x) < 1e-9 })
	if i < 0 {
		t.Fatalf("%s has no point at %g", line.Name, x)
	}
	return line.Y[i]
}

func TestCurvesFollowTheCatalogue(t *testing.T) {
	c := reporttest.Caller{T: t, Set: strength.Directives(), Study: studytest.Empty(t)}
	lines := c.Blocks("curves c flexural-strength eta:aD")[0].(*exhibit.Figure).Charts[0].Series
	for i, aD := range []float64{1, 2, 3} {
		if got, want := valueAt(t, lines[i], 0.2), calculated*2/aD; math.Abs(got/want-1) > 1e-3 {
			t.Errorf("%s: got %g, want %g", lines[i].Name, got, want)
		}
	}
	series := c.Blocks("priestley-plot")[0].(*exhibit.Figure).Charts[0].Series
	if got := valueAt(t, series[len(series)-1], 0.6); math.Abs(got-(1.13+2.35*0.25)) > 1e-9 {
		t.Errorf("Priestley's correction at 0.6 is %g", got)
	}
}

func TestSlipsInACall(t *testing.T) {
	c := columns(t, 1)
	c.Refuses("equation flexural-strenxth", "did you mean flexural-strength?")
	c.Refuses("accuracy flexural-strength population=flexur", "did you mean flexure?")
	c.Refuses("accuracy flexural-strength factors=etaa", "did you mean eta?")
	c.Refuses("accuracy bond-demand-rc", "predicts no measured quantity")
	c.Refuses("curves c flexural-strength colour", "use one of")
	c.Refuses("curves c flexural-strength,elastic-stiffness eta", "same unit")
	c.Refuses("accuracy-by flexural-strength eta 0.5,0.1", "rising")
	c.Refuses("published flexural-strength men", "did you mean mean?")
	c.Refuses("least-scatter flexural-strength,nothing", "no equation")
}

func BenchmarkCurves(b *testing.B) {
	c := reporttest.Caller{T: b, Set: strength.Directives(), Study: studytest.Empty(b)}
	for b.Loop() {
		c.Blocks("curves c shear-arakawa-min,shear-arakawa-mean,shear-ductility pw,aD")
	}
}
