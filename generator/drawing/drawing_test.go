package drawing

import (
	"encoding/xml"
	"errors"
	"flag"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"hashira/generator/locale"
	"hashira/generator/quantity"
	"hashira/generator/specimen"
)

var of = quantity.Of

// column is an invented specimen, 300 wide and 400 deep.
func column() *specimen.Specimen {
	return &specimen.Specimen{
		Section:   specimen.Section{Shape: specimen.Rectangular, Width: of(300), Depth: of(400)},
		ClearSpan: of(1600),
		Bars: specimen.Bars{Bar: specimen.Bar{Size: "D19"}, Edge: of(50), Layers: []specimen.Layer{
			{At: of(50), Count: of(4)}, {At: of(200), Count: of(2)}, {At: of(350), Count: of(4)},
		}},
		Hoops: specimen.Hoops{
			Bar: specimen.Bar{Size: "D10"}, Spacing: of(100), Legs: of(2), Width: of(230), Depth: of(330),
		},
		Loading: specimen.Loading{Setup: specimen.DoubleCurvature, Axial: of(800)},
	}
}

func circle() *specimen.Specimen {
	s := column()
	s.Section = specimen.Section{Shape: specimen.Circular, Diameter: of(400)}
	s.Bars = specimen.Bars{Bar: specimen.Bar{Diameter: of(16)}, Count: of(20), Ring: of(320)}
	s.Hoops = specimen.Hoops{Bar: specimen.Bar{Diameter: of(6)}, Spacing: of(60), Ring: of(342)}
	s.Loading.Setup = specimen.Cantilever
	return s
}

type element map[string]string

func (e element) number(name string) float64 {
	x, _ := strconv.ParseFloat(e[name], 64)
	return x
}

// parse checks that svg is well formed, and returns its elements by class and its texts.
func parse(t interface{ Fatalf(string, ...any) }, svg []byte) (map[string][]element, []string) {
	classes, texts := map[string][]element{}, []string{}
	decoder := xml.NewDecoder(strings.NewReader(string(svg)))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return classes, texts
		} else if err != nil {
			t.Fatalf("%v in %s", err, svg)
		}
		switch token := token.(type) {
		case xml.StartElement:
			e := element{}
			for _, attribute := range token.Attr {
				e[attribute.Name.Local] = attribute.Value
			}
			classes[e["class"]] = append(classes[e["class"]], e)
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func wantTexts(t *testing.T, texts []string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !slices.Contains(texts, want) {
			t.Errorf("no label %q among %q", want, texts)
		}
	}
}

func TestSectionIsToScale(t *testing.T) {
	classes, texts := parse(t, AppendSection(nil, column(), "section"))
	outline, hoop, bars := classes["concrete"][0], classes["hoop"][0], classes["bar"]
	scale := outline.number("height") / 400
	if len(bars) != 10 {
		t.Fatalf("%d bars, want 10", len(bars))
	}
	for name, pair := range map[string][2]float64{
		"width": {outline.number("width"), 300}, "hoop width": {hoop.number("width"), 230},
		"hoop depth": {hoop.number("height"), 330},
		"edge":       {bars[0].number("cx"), 50}, "last row": {bars[9].number("cy"), 350}, "bar radius": {bars[0].number("r"), 9.5},
	} {
		if math.Abs(pair[0]-pair[1]*scale) > 0.1 {
			t.Errorf("%s is %g mm, want %g", name, pair[0]/scale, pair[1])
		}
	}
	wantTexts(t, texts, "b = 300", "D = 400", "4-D19", "2-D10 @100")
}

func TestMixedBarsKeepTheFirstAtTheCorners(t *testing.T) {
	s := column()
	s.Bars.Layers = []specimen.Layer{
		{At: of(50), Count: of(2)}, {At: of(50), Count: of(1), Bar: specimen.Bar{Size: "D13"}},
	}
	classes, texts := parse(t, AppendSection(nil, s, ""))
	if bars := classes["bar"]; len(bars) != 3 || bars[0]["r"] != bars[2]["r"] ||
		bars[1].number("r") >= bars[0].number("r") {
		t.Errorf("bars = %v", bars)
	}
	wantTexts(t, texts, "2-D19 + 1-D13")
}

func TestARowOfMixedBarsIsSymmetric(t *testing.T) {
	large, small := specimen.Bar{Diameter: of(25)}, specimen.Bar{Diameter: of(13)}
	for counts, want := range map[[2]float64][]float64{
		{3, 2}: {25, 13, 25, 13, 25}, {1, 2}: {13, 25, 13}, {4, 1}: {25, 25, 13, 25, 25}, {2, 2}: {25, 13, 13, 25},
	} {
		got := newRow([]specimen.Layer{{Count: of(counts[0])}, {Count: of(counts[1]), Bar: small}}, large).diameters
		if !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", counts, got, want)
		}
	}
}

func TestLegs(t *testing.T) {
	for legs, want := range map[float64]int{0: 0, 2: 1, 3: 2, 4: 3, 3.4: 1} {
		s := column()
		s.Hoops.Legs = of(legs)
		if classes, _ := parse(t, AppendSection(nil, s, "")); len(classes["hoop"]) != want {
			t.Errorf("%g legs give %d hoop shapes, want %d", legs, len(classes["hoop"]), want)
		}
	}
}

func TestCircularSection(t *testing.T) {
	classes, texts := parse(t, AppendSection(nil, circle(), ""))
	if len(classes["bar"]) != 20 || len(classes["hoop"]) != 1 {
		t.Errorf("%d bars and %d hoops", len(classes["bar"]), len(classes["hoop"]))
	}
	wantTexts(t, texts, "D = 400", "320", "20-Ø16", "Ø6 @60")
}

func TestElevation(t *testing.T) {
	classes, texts := parse(t, AppendElevation(nil, column(), ""))
	if hoops := strings.Count(classes["tie"][0]["d"], "M"); hoops != 17 {
		t.Errorf("%d hoops in 1600 mm at 100, want 17", hoops)
	}
	wantTexts(t, texts, "1600", "a = 800", "N = 800 kN", "@100")

	s := circle()
	s.Hoops.WideSpacing = of(200)
	_, texts = parse(t, AppendElevation(nil, s, ""))
	wantTexts(t, texts, "a = 1600", "@60", "@200")

	s.Hoops.CloseLength = of(600)
	classes, _ = parse(t, AppendElevation(nil, s, ""))
	if near, far := strings.Count(classes["tie"][0]["d"], "M"), strings.Count(classes["tie"][1]["d"], "M"); near != 10 ||
		far != 5 {
		t.Errorf("%d hoops in 600 mm at 60 and %d in 1000 mm at 200", near, far)
	}
}

func TestWallsAndOpenings(t *testing.T) {
	for sides, want := range map[specimen.Sides]int{specimen.OneSide: 2, specimen.BothSides: 4} {
		s := column()
		s.Walls.Sides = sides
		if classes, _ := parse(t, AppendElevation(nil, s, "")); len(classes["wall"]) != want {
			t.Errorf("walls on %s sides: %d, want %d", sides, len(classes["wall"]), want)
		}
	}
	s := column()
	s.Member, s.Opening.Diameter = specimen.Beam, of(100)
	classes, _ := parse(t, AppendElevation(nil, s, ""))
	beam := classes["concrete"][0]
	if beam.number("width") != 4*beam.number("height") ||
		math.Abs(8*classes["hole"][0].number("r")-beam.number("height")) > 0.5 {
		t.Errorf("beam %v with hole %v", beam, classes["hole"])
	}
}

func TestWhatIsMissingIsLeftOut(t *testing.T) {
	if got := AppendElevation(AppendSection([]byte("x"), &specimen.Specimen{}, ""),
		&specimen.Specimen{}, ""); string(got) != "x" {
		t.Errorf("an empty record is drawn as %s", got)
	}
	s := column()
	s.Bars.Edge, s.Hoops.Width, s.Loading = quantity.Value{}, quantity.Value{}, specimen.Loading{}
	section, _ := parse(t, AppendSection(nil, s, ""))
	if len(section["bar"]) != 0 || len(section["hoop"]) != 0 || len(section["row"]) != 3 {
		t.Errorf("section = %v", section)
	}
	if side, _ := parse(t, AppendElevation(nil, s, "")); len(side["force"])+len(side["stub"])+len(side["moment"]) != 0 {
		t.Errorf("elevation = %v", side)
	}
}

func TestAbsurdRecordsStaySmall(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		s := rapid.SampledFrom([]func() *specimen.Specimen{column, circle}).Draw(t, "shape")()
		s.Bars.Layers = slices.Repeat(s.Bars.Layers, rapid.SampledFrom([]int{1, 1, 8, 1000}).Draw(t, "layers"))
		s.Bars.Size = rapid.SampledFrom([]string{"D19", "</svg>&", strings.Repeat("x", 1e5)}).Draw(t, "size")
		values := []*quantity.Value{
			&s.Section.Width, &s.Section.Depth, &s.Section.Diameter, &s.ClearSpan, &s.Bars.Edge, &s.Bars.Count, &s.Bars.Ring,
			&s.Bars.Diameter, &s.Hoops.Spacing, &s.Hoops.WideSpacing, &s.Hoops.Legs,
			&s.Hoops.LegsAcross, &s.Hoops.Width, &s.Hoops.Depth,
			&s.Hoops.Ring, &s.Hoops.CloseLength, &s.Loading.ShearSpan, &s.Loading.Axial,
			&s.Loading.AxialMin, &s.Loading.AxialMax,
			&s.Walls.SpandrelHeight, &s.Walls.HangingHeight, &s.Opening.Diameter, &s.Opening.StirrupGap,
		}
		for i := range min(2, len(s.Bars.Layers)) {
			values = append(values, &s.Bars.Layers[i].At, &s.Bars.Layers[i].Count)
		}
		for _, v := range values {
			if rapid.IntRange(0, 4).Draw(t, "spoil") == 4 {
				*v = of(rapid.SampledFrom([]float64{math.NaN(), 0, -5, 1e-300, 0.02, 1, 24, 9e5, 1e300}).Draw(t, "value"))
			}
		}
		for _, svg := range [][]byte{AppendSection(nil, s, `"<`), AppendElevation(nil, s, `"<`)} {
			classes, _ := parse(t, svg)
			if len(svg) > 40_000 {
				t.Fatalf("%d bytes", len(svg))
			}
			for _, root := range classes["drawing"] {
				if width, height := root.number("width"), root.number("height"); !(0 < width &&
					width < 2500 && 0 < height && height < 1000) {
					t.Fatalf("the view is %g by %g", width, height)
				}
			}
		}
	})
}

func TestDiagramsAreInBothLanguages(t *testing.T) {
	for i, d := range []locale.Text{
		Legs(), HoopDistances(), SupportLengths(), Setups(), Jacks(), SetupMoments(), TrussSection(), BondZones(),
	} {
		parse(t, []byte(d.JA))
		parse(t, []byte(d.EN))
		japanese := func(r rune) bool { return r > 0x3000 }
		if !strings.ContainsFunc(d.JA, japanese) || strings.ContainsFunc(d.EN, japanese) {
			t.Errorf("diagram %d mixes its languages", i)
		}
	}
}
