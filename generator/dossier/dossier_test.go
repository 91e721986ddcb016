package dossier

import (
	"encoding/csv"
	"html"
	"math"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"hashira/generator/chart"
	"hashira/generator/fixture"
	"hashira/generator/locale"
	"hashira/generator/markup"
	"hashira/generator/study"
	"hashira/generator/study/studytest"
	"hashira/generator/synthetic"
)

// invented has one column in several states. Its flexural strength by hand is
// (0.5 × 6080.4 × 345 × 0.6222 × 600 + 0.5 × 2160000 × 600 × 0.8) / 1200 = 758.3 kN.
const invented = `format: 1
paper: {id: invented}
common:
  section: {shape: rectangular, width: 600, depth: 600}
  clear_span: 2400
  concrete: {strength: 30}
  bars: {size: D25, yield: 345, layers: [{at: 60, count: 4}, {at: 220, count: 2}, {at: 380, count: 2}, {at: 540, count: 4}]}
  hoops: {size: D13, yield: 295, legs: 4, spacing: 50}
  loading: {setup: double-curvature, axial: 2160}
specimens:
  - name: ductile
    results: {failure: flexure, reliability: B, p_delta: corrected, peak: {load: 910, drift: 1/100}}
    printed: {flexural-strength: 750}
    marks: {bars.layers: {kind: inferred, note: scaled from the figure}}
  - name: brittle
    clear_span: 1200
    hoops: {spacing: 400}
    concrete: {strength: 70}
    results: {failure: flexure, peak: {load: 800}}
  - name: "<b>x_{1}</b>"
    note: "</dd><script>"
    concrete: {strength: 240}
`

func open(t testing.TB, st *study.Study) *Dossier {
	t.Helper()
	words, err := markup.LoadStrings("specimen", os.DirFS(fixture.Root(t, "templates")))
	if err != nil {
		t.Fatal(err)
	}
	d, err := New(Input{Study: st, Strings: words, RawData: true})
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func (d *Dossier) page(id string, lang locale.Lang) string {
	sheet := chart.NewSheet(lang)
	return string(sheet.AppendScript(d.Append(nil, d.Study.Specimen(id), lang, sheet)))
}

var (
	inlineTags = regexp.MustCompile(`</?(sub|b|i|a|span|m[a-z]+)\b[^>]*>`)
	otherTags  = regexp.MustCompile(`(<[^>]*>|\s|\x{a0})+`)
)

// reads is a page's text, with a space wherever a block begins or ends.
func reads(page string) string {
	return html.UnescapeString(otherTags.ReplaceAllString(inlineTags.ReplaceAllString(page, ""), " "))
}

func wantAll(t *testing.T, text string, fragments ...string) {
	t.Helper()
	for _, fragment := range fragments {
		if !strings.Contains(text, fragment) {
			t.Errorf("the page lacks %q", fragment)
		}
	}
}

func TestAColumnIsWorkedAndJudged(t *testing.T) {
	d := open(t, studytest.Of(t, invented))
	wantAll(t, reads(d.page("invented/ductile", locale.EN)),
		"Predicted failure Yields first", "Measured / calculated 1.20", "600 × 600 mm",
		"Compressive strength 30 N/mm²", "inferred scaled from the figure", "B: read from a graph",
		"Es 205000 N/mm²†", "0 % are lower",
		"Qmu = 758.3 kN", "Measured / calculated = 910 / 758.3 = 1.20",
		"gives 750 kN; ours is 1.011 times that", "Counts in “Flexural yielding first” (n = 1, mean 1.20",
		"Left out of “Shear failure”: it failed in another mode", "“Flexure”, agrees", "do not concern this specimen")
	wantAll(t, reads(d.page("invented/ductile", locale.JA)), "曲げ降伏先行", "統計に含む", "予測と一致する")
	wantAll(t, reads(d.page("invented/brittle", locale.EN)),
		"Predicted failure Shear first", "does not agree", "its concrete is 60 N/mm² or stronger")
}

func TestUsersTextStaysText(t *testing.T) {
	page := open(t, studytest.Of(t, invented)).page("invented/<b>x_{1}</b>", locale.EN)
	wantAll(t, page, "<h1>&lt;b&gt;x_{1}&lt;/b&gt;</h1>", "&lt;/dd&gt;&lt;script&gt;", "outside the usual range")
}

func TestARecordWithOnlyAName(t *testing.T) {
	d := open(t, studytest.Of(t, "format: 1\npaper: {id: p}\nspecimens: [{name: A}]"))
	page := d.page("p/A", locale.EN)
	wantAll(t, reads(page), "There is no drawing", "0 of 25 are recorded",
		"Neither a load history", "Cannot be calculated", "cannot be predicted")
	for _, unwanted := range []string{"<math", "<svg", "<table", "data-chart", "Quantities used"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page has %q", unwanted)
		}
	}
	for _, heading := range d.Headings(locale.EN) {
		wantAll(t, page, `id="`+heading.Anchor+`"`)
	}
}

func TestEquationsForOtherMembersAreFolded(t *testing.T) {
	d := open(t, studytest.Shipped(t))
	for id, want := range map[string]struct{ worked, folded []string }{
		"walled-columns/F7h-10W": {
			[]string{"shear-yamamoto", "flexural-strength"},
			[]string{"shear-opening-hirase", "flexural-strength-beam", "shear-ucsd"},
		},
		"beams-with-openings/H4": {
			[]string{"shear-opening-hirase", "flexural-strength-beam"}, []string{"flexural-strength", "shear-bond"},
		},
		"residual-axial-capacity/H52LL-4": {[]string{"drift-axial-kato"}, []string{"shear-opening-hirase", "shear-mcft"}},
	} {
		page := d.page(id, locale.EN)
		_, folded, _ := strings.Cut(page, `<details class="skipped">`)
		for _, eq := range want.worked {
			wantAll(t, page, `id="eq-`+eq+`"`)
		}
		for _, eq := range want.folded {
			wantAll(t, folded, "/"+eq+".html")
		}
	}
}

func near(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-3*max(1, math.Abs(want))) {
		t.Errorf("%s = %g, want %g", name, got, want)
	}
}

func ductile(t *testing.T) *view {
	d := open(t, studytest.Of(t, invented))
	return d.View(d.Study.Specimen("invented/ductile"), locale.EN, nil).(*view)
}

func TestBackbone(t *testing.T) {
	v := ductile(t)
	value := func(id string) float64 { return v.Specimen.Calculated.Get(id).Value.Float() }
	series := backboneSeries(v.corners, 0, 5)
	drift, load := series.X, series.Y
	if len(drift) != 4 {
		t.Fatalf("the backbone is %v, %v", drift, load)
	}
	const mmInPercent = 24
	near(t, "cracking load", load[1], value("flexural-crack"))
	near(t, "first slope", load[1]/(drift[1]*mmInPercent), value("elastic-stiffness"))
	near(t, "secant at yield", load[2]/(drift[2]*mmInPercent),
		value("yield-stiffness-ratio-axial")*value("elastic-stiffness"))
	near(t, "strength", load[3], 758.3)
	near(t, "end", drift[3], 5)
	file, err := url.PathUnescape(strings.TrimPrefix(string(v.Backbone().Address), "data:text/csv,"))
	rows, _ := csv.NewReader(strings.NewReader(file)).ReadAll()
	if err != nil || len(rows) != 4 || rows[3][0] != "yield" {
		t.Fatalf("the file is %q", file)
	}
	for i, want := range []float64{drift[2] / 100, drift[2] * mmInPercent, load[2]} {
		got, _ := strconv.ParseFloat(rows[3][i+1], 64)
		near(t, rows[0][i+1], got/want, 1)
	}
	if got := mirrored([]float64{0, 1, 3}); !slices.Equal(got, []float64{-3, -1, 0, 1, 3}) {
		t.Errorf("mirrored = %v", got)
	}
}

func TestInteraction(t *testing.T) {
	series := ductile(t).interaction.Charts[0].Series
	if len(series) != 4 {
		t.Fatalf("%d series, want two curves and two points", len(series))
	}
	standard, last := series[1], len(series[1].X)-1
	near(t, "pure tension", standard.Y[0], -6080.4*345/1000)
	near(t, "its moment", standard.X[0], 0)
	near(t, "pure bending", standard.X[1], 0.5*6080.4*345*0.6222*600/1e6)
	near(t, "pure compression", standard.Y[last], (600*600*30+6080.4*345)/1000)
	near(t, "its moment", standard.X[last], 0)
	near(t, "test moment", series[2].X[0], 910*1.2)
	near(t, "with P-delta", series[3].X[0], 910*1.2+2160*1.2/100)
	near(t, "test axial load", series[3].Y[0], 2160)
}

var (
	ids     = regexp.MustCompile(` id="([^"]+)"`)
	anchors = regexp.MustCompile(`href="#([^"]+)"`)
	// Apart, each is sought by its first letters, which is many times faster than one pattern of alternatives.
	unfilled = []*regexp.Regexp{
		regexp.MustCompile(`NaN`), regexp.MustCompile(`Inf\b`), regexp.MustCompile(`%!`),
		regexp.MustCompile(`\{[a-z]+\}`), regexp.MustCompile(`_\{`), regexp.MustCompile(`\^\{`),
	}
)

// checkPage holds every specimen's page to what all must satisfy.
func checkPage(t *testing.T, d *Dossier, id string, lang locale.Lang) {
	t.Helper()
	page := d.page(id, lang)
	body, _, _ := strings.Cut(page, "<script")
	for _, pattern := range unfilled {
		if slip := pattern.FindString(body); slip != "" {
			t.Errorf("%s has %q", id, slip)
		}
	}
	defined := map[string]bool{}
	for _, match := range ids.FindAllStringSubmatch(body, -1) {
		if defined[match[1]] {
			t.Errorf("%s has two elements with the id %s", id, match[1])
		}
		defined[match[1]] = true
	}
	for _, match := range anchors.FindAllStringSubmatch(body, -1) {
		if !defined[match[1]] {
			t.Errorf("%s links to #%s, which it lacks", id, match[1])
		}
	}
	for _, eq := range d.Study.Catalogue.All() {
		if n := strings.Count(body, "equations/"+eq.ID+".html"); n == 0 {
			t.Errorf("%s does not account for %s", id, eq.ID)
		}
	}
	for _, tag := range []string{"div", "dl", "details", "section", "figure", "table", "svg", "a", "b", "span"} {
		if opened, closed := strings.Count(body, "<"+tag+">")+strings.Count(body,
			"<"+tag+" "), strings.Count(body, "</"+tag+">"); opened != closed {
			t.Errorf("%s opens <%s> %d times and closes it %d times", id, tag, opened, closed)
		}
	}
}

func TestShippedSpecimens(t *testing.T) {
	d := open(t, studytest.Shipped(t))
	for i, s := range d.Study.Specimens {
		checkPage(t, d, s.ID(), locale.All[i%2])
	}
}

func TestRealSpecimens(t *testing.T) {
	d := open(t, studytest.Real(t))
	for i, s := range d.Study.Columns() {
		if i%7 == 0 {
			checkPage(t, d, s.ID(), locale.All[i%2])
		}
	}
	for _, s := range d.Study.Specimens {
		if s.SourceID == "peer-1" {
			wantAll(t, d.page(s.ID(), locale.EN), "data/histories/", "Data from ", "Calculated backbone")
			if d.RawData = false; strings.Contains(d.page(s.ID(), locale.EN), "data/histories/") {
				t.Error("a data set's history is offered although raw data are withheld")
			}
			return
		}
	}
	t.Error("there is no peer-1")
}

func BenchmarkPage(b *testing.B) {
	for _, c := range []struct {
		name string
		make func(testing.TB) *study.Study
	}{
		{"synthetic",
			func(t testing.TB) *study.Study { return studytest.From(t, synthetic.Papers(synthetic.ReportSize, 1)) }},
		{"real", studytest.Real},
	} {
		b.Run(c.name, func(b *testing.B) {
			d := open(b, c.make(b))
			var page []byte
			n, total, largest := 0, 0, 0
			b.ReportAllocs()
			for b.Loop() {
				lang := locale.All[n%2]
				sheet := chart.NewSheet(lang)
				page = sheet.AppendScript(d.Append(page[:0], d.Study.Specimens[n/2%len(d.Study.Specimens)], lang, sheet))
				n, total, largest = n+1, total+len(page), max(largest, len(page))
			}
			b.ReportMetric(float64(total)/float64(n)/1000, "kB/page")
			b.ReportMetric(float64(largest)/1000, "kB/largest")
		})
	}
}
