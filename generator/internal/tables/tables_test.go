package tables

import (
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"hashira/generator/record"
)

// All specimens here are synthetic. Texts are separate files where they are parted by "==".
func read(text string, mapping Mapping) *Result {
	var sources []Source
	for i, file := range strings.Split(text, "\n==\n") {
		sources = append(sources, Source{Name: strconv.Itoa(i), Data: []byte(file)})
	}
	return Read(sources, "p", mapping)
}

func expect(t *testing.T, got *Result, specimens string) {
	t.Helper()
	want, problems := record.Parse("want", []byte("{format: 1, paper: {id: p}, specimens: ["+specimens+"]}"))
	if problems != nil || got.Problems.Errors() > 0 {
		t.Fatal(problems, got.Problems)
	}
	if a, b := record.Marshal(got.Papers[0]), record.Marshal(want[0]); string(a) != string(b) {
		t.Errorf("got\n%s\nwant\n%s%v", a, b, got.Problems)
	}
}

func TestHeaders(t *testing.T) {
	for header, want := range map[string]string{
		"帯筋 有効本数(本)": "hoops.legs 本", "軸力 [N/mm ²]": "loading.axial N/mm ²", "軸力 N (kN)": "loading.axial kN", "Axial load (N) [kN]": "loading.axial kN",
		"せん断スパン比 M/QD": "loading.aspect_ratio", "せん断スパン比 M/(Q・d)": "loading.shear_span_ratio", "a/D": "loading.aspect_ratio",
		"圧縮強度 Fc (MPa)": "concrete.strength MPa", "最大耐力(実験値)(tf)": "results.peak.load tf", "帯筋 σy": "hoops.yield",
		"最大耐力時 R (%)": "results.peak.drift %", "最大耐力 (正)": "results.peak.positive.load", "pw(%)": "hoops.ratio %", "内法高さ H": "clear_span",
		"断面寸法 [cm]": "section.size cm", "Section depth (h) [in.]": "section.depth in.",
		"最大耐力 (計算値)": "", "最大耐力 Qcal": "", "最大耐力 δ": "results.peak.displacement", "降伏荷重 δy": "", "Fc": "", "pt (transverse)": "", "梁 b×D": "",
	} {
		got := ""
		if f, unit := FieldOf(header); f != nil {
			got = strings.TrimSpace(f.Path + " " + unit)
		}
		if got != want {
			t.Errorf("%s is %q, want %q", header, got, want)
		}
	}
	for _, f := range record.Fields {
		for _, name := range namesOf(f) {
			if found, _ := FieldOf(name); found != f {
				t.Errorf("%q does not find %s", name, f.Path)
			}
		}
	}
}

func TestTablesAsPrinted(t *testing.T) {
	const two = "{name: A, section: {width: 250}, concrete: {strength: 27}}, {name: B, section: {width: 300}, concrete: {strength: 30}}"
	for text, want := range map[string]string{
		"試験体,A,B\n幅,250,300\nσB,27,30": two,
		"表2 一覧\n項目,記号,単位,A,B\n幅,b,cm,25,30\n圧縮強度,σB,MPa,27,30\n注: 公称値": two,
		",A,B\nb (mm),250,300\nσB,27,30":                          two,
		"name,b\nA,250\nB,300\n==\n試験体,圧縮強度\nｂ¹⁾,30\na*,27":       two,
		"表1 諸元\nname,b\nA,250\nB,300\n表2 材料\nname,σB\nA,27\nB,30": two,
		"name,b,σB\nA,250,27\n==\nname,b,σB\nB,300,30":            two,
		"name,b,σB\nA,250,27\nB,300,30\nEND":                      two,
		"試験体名,破壊形式\nA,F\nB,S\nD,B":                                "{name: A, results: {failure: F}}, {name: B, results: {failure: S}}, {name: D, results: {failure: bond}}",
		"name,D×b (cm)\nA,30×25":                                  "{name: A, section: 250×300}",
		"name,b×D×h0\nA,250x300x900":                              "{name: A, section: 250×300, clear_span: 900}",
		"name,主筋,pt (%)\nA ¹¹⁾,12-D13*,0.81":                      "{name: A, bars: 12-D13 pt=0.81}",
		"name,pw\nA,0.04\nB,0.51":                                 "{name: A, hoops: {ratio: 0.04 %}}, {name: B, hoops: {ratio: 0.51 %}}",
		"name,最大耐力,,曲げ耐力\n,実験値,計算値,最大耐力 (計算値)\nA,100,90,80":       "{name: A, results: {peak: {load: 100}}}",
		"name,柱,,梁,\n,断面,主筋,断面,主筋\nA,200×200,4-D13,300×400,8-D19": "{name: A, section: 200×200, bars: 4-D13}",
		"name,降伏強度 (tf/cm2),\n,主筋,帯筋\nA,4,3":                      "{name: A, bars: {yield: 4 tf/cm2}, hoops: {yield: 3 tf/cm2}}",
		"name,b\nA,1\nB,1\nC,1\n==\nname,σB,ヤング係数\nA～B,27,25000\nC,30,": "{name: A, section: {width: 1}, concrete: {strength: 27, modulus: 25000}}, " +
			"{name: B, section: {width: 1}, concrete: {strength: 27, modulus: 25000}}, " +
			"{name: C, section: {width: 1}, concrete: {strength: 30}}",
		"name,b\nA,1\n==\n圧縮強度,割裂強度\n27,2.5":                                       "{name: A, section: {width: 1}, concrete: {strength: 27, tensile: 2.5}}",
		"name,主筋,帯筋\nA,4-D6,D6@50\n==\n部位,鉄筋径,σy\n主筋,D6,370\n帯筋,D6,340\n壁筋,D6,300": "{name: A, bars: {size: 4-D6, yield: 370}, hoops: {size: D6@50, yield: 340}}",
		"name,主筋\nA,4-D13(SD390)\n==\n鉄筋種類,降伏点\nD13(SD345),370\nD13(SD390),440":    "{name: A, bars: {size: 4-D13(SD390), yield: 440}}",
		"name,主筋\nA,4-D16+4-D13\n==\n呼び名,D13,D16\n降伏点,370,380\nEs (GPa),190,200":   "{name: A, bars: {size: 4-D16+4-D13, yield: 380, modulus: 200000, other: {yield: 370}}}",
	} {
		t.Run("", func(t *testing.T) { t.Log(text); expect(t, read(text, Mapping{}), want) })
	}
}

func TestTheOrderOfASectionsSidesIsThatOfItsHeader(t *testing.T) {
	for _, header := range []string{"断面(Ｄ×ｂ)(mm)", "断面(柱せい×柱幅)(mm)", "Section (depth×width) (mm)", "断面寸法 Dc×bc (mm)", "Ｄ×Ｂ（ｍｍ）"} {
		t.Run(header, func(t *testing.T) {
			expect(t, read("name,"+header+"\nA,300×250", Mapping{}), "{name: A, section: 250×300}")
		})
	}
}

func TestAHeaderThatMayMeanSomethingElseIsNeverReadInSilence(t *testing.T) {
	for _, header := range []string{
		"軸力(引張)(kN)", "圧縮強度(設計値)(N/mm2)", "最大耐力(2本分)(kN)", "σy(中子筋)(MPa)", "目標\n,,圧縮強度", "中子筋\n,,σy", "副帯筋\n,,σwy",
	} {
		if got := read("name,b,"+header+"\nA,250,100", Mapping{}); len(got.Problems) != 1 {
			t.Errorf("%q: %v", header, got.Problems)
		}
	}
}

func TestResultsAsPrinted(t *testing.T) {
	const both = "{name: A, section: {width: 250}, results: {failure: S, peak: {load: +180/-175, drift: +0.01/-0.009}}}, " +
		"{name: B, section: {width: 300}, results: {peak: {positive: {load: 190, drift: 0.01}, negative: {drift: -0.02}}}}"
	for text, want := range map[string]string{
		"試験体,加力方向,b,Qmax,Rmax,破壊形式\nA,正,250,180,0.01,S\n,負,,-175,-0.009,\nB,正,300,190,0.01,\n,負,,,-0.02,":              both,
		"name,b\nA,250\nB,300\n==\n試験体,,Qmax,Rmax,破壊形式\nA,+,180,0.01,S\nA,-,-175,-0.009,\nB,+,190,0.01,\nB,-,-,-0.02,": both,
		"試験体,A,,B,\n方向,正側,負側,正側,負側\nb,250,,300,\nQmax,180,-175,190,\nRmax,0.01,-0.009,0.01,-0.02\n破壊形式,S,,,":           both,

		"name,剥落,Qmax\nA,+,180\nB,-,190":                                                                             "{name: A, results: {peak: {load: 180}}}, {name: B, results: {peak: {load: 190}}}",
		"name,限界変形角(%)\nA,4.0以上\nB,＞1/25\nC,2":                                                                       "{name: A, results: {largest_drift: 0.04}}, {name: B, results: {largest_drift: 0.04}}, {name: C, results: {limit: {drift: 0.02}}}",
		"name\u00a0\u00a0b\u00a0(cm)\u00a0\u00a0Qmax\nA     25      180\nB\u00a0\u00a0\u00a0\u00a0\u00a030      190": "{name: A, section: {width: 250}, results: {peak: {load: 180}}}, {name: B, section: {width: 300}, results: {peak: {load: 190}}}",
	} {
		t.Run("", func(t *testing.T) { t.Log(text); expect(t, read(text, Mapping{}), want) })
	}
}

func TestMaterialsAsPrinted(t *testing.T) {
	const specimens = "name,b,主筋\nA,250,12-D13\n==\n"
	for text, want := range map[string]string{
		"鉄筋,降伏荷重(kN),最大荷重(kN),降伏点(N/mm2)\nD13,47,66,370":     "bars: {size: 12-D13, yield: 370}",
		"鉄筋,降伏点,\n,規格値,実験値\n,(tf/cm2),(tf/cm2)\nD13,3.5,3.8": "bars: {size: 12-D13, yield: 3.8 tf/cm2}",
		"鉄筋,材料強度 (tf/cm2),\n,降伏点,引張強さ\nD13,3.8,5.2":          "bars: {size: 12-D13, yield: 3.8 tf/cm2, tensile: 5.2 tf/cm2}",
		"試験体,柱,スタブ,\n,圧縮強度,圧縮強度,ヤング係数\nA,24,40,30000":        "bars: 12-D13, concrete: {strength: 24}",
		"試験体,σB(kgf/cm2),\n,4週,実験時\nA,240,270":               "bars: 12-D13, concrete: {strength: 270 kgf/cm2}",
		"試験体,最大耐力,\n,実験値,計算値\n,(tf),(tf)\nA,18,15":           "bars: 12-D13, results: {peak: {load: 18 tf}}",
	} {
		t.Run("", func(t *testing.T) {
			t.Log(text)
			expect(t, read(specimens+text, Mapping{}), "{name: A, section: {width: 250}, "+want+"}")
		})
	}
}

func TestUnknownCodesDoNotTurnATableRound(t *testing.T) {
	got := read("試験体,b,破壊形式\nA,250,SC\nB,250,ST\nC,250,SC\nD,250,ST", Mapping{})
	if len(got.Problems) != 4 || !strings.Contains(got.Problems[0].Remedy.EN, "--code") {
		t.Error(got.Problems)
	}
}

func TestAMappingExplainsALayoutOnce(t *testing.T) {
	mapping, problems := ParseMapping("m", Mapping{
		Columns: map[string]string{"P": "axial [tf]", "column C": "b", "*": "-"}, Codes: map[string]map[string]string{"failure": {"1": "shear", "0": "-"}},
		Set: map[string]string{"σB": "27", "b": "999"}, Fill: []string{"P"}, Number: true, Encoding: "utf-8",
	}.Marshal())
	got := read("P,failure,,memo\n30,1,250,x\n,0,,y", mapping)
	if problems != nil || got.Problems != nil {
		t.Fatal(problems, got.Problems)
	}
	expect(t, got, `{name: 1, section: {width: 250}, concrete: {strength: 27}, loading: {axial: 30 tf}, results: {failure: shear}},
		{name: 2, section: {width: 999}, concrete: {strength: 27}, loading: {axial: 30 tf}}`)
}

func TestWhatCannotBeJoinedIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"name,b\nA-1,1\n==\nname,Qmax\nA-l,100":          "error: A2 name: the table of specimens has none of this name",
		"name,b\nA,1\nB,1\n==\nname,D\nA,1\nC,1":         "error: A3 name: the table of specimens has none",
		"name,b,σB\nA,1,27\n==\nname,σB,Qmax\nA,28,1":    "error: B2 concrete.strength: 0:2:3 says 27",
		"name,主筋\nA,4-D13\n==\n呼び名,σy\nD13,370\nD13,440": "error: B2 bars.size: this could be the steel of",
		"name,主筋\nA,4-D13\n==\n呼び名,σy\nD16,370":          "warning: B2 bars.size: the table of steel has no row",
		"name,主筋,主筋本数\nA,12-D13,8":                       "error: C2 主筋本数: another column for the same field",
		"name,Qmax\nA,241 (228)":                         "two numbers",
		"name,Qmax (トン)\nA,24":                           "read as results.peak.load [kN]",
		"name,D,せん断スパン比\nA,250,2":                        "read as M/Qd",
		"試験体,A,B\n幅,250,wide\nσB,27,30":                  "0:2:3: error: C2 幅",
		"paper,name,b\ntanaka,A,1\nTanaka,B,1":           "another paper than tanaka",
		"name,b\nA,1\n```":                               "note or a total",
		"name,failure\nA,7":                              `--code "results.failure:7=VALUE"`,
		"name,b\nA,1\nA,2":                               "--number",
	} {
		if problems := read(text, Mapping{}).Problems; len(problems) != 1 || !strings.Contains(problems.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, problems, want)
		}
	}
}

func TestWhatAWorkbookHidesIsSaid(t *testing.T) {
	f := excelize.NewFile()
	struck, _ := f.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
	yes := true
	_, _ = f.NewSheet("Old")
	for _, err := range []error{
		f.SetSheetRow("Sheet1", "A1", &[]any{"name", "b", "D", "N"}), f.SetSheetRow("Sheet1", "A2", &[]any{"A", 250, 300, 0}),
		f.SetSheetRow("Sheet1", "A3", &[]any{"B", 250, 300, 0}), f.SetCellStyle("Sheet1", "B2", "B2", struck),
		f.SetRowVisible("Sheet1", 3, false), f.SetColVisible("Sheet1", "C", false), f.SetCellFormula("Sheet1", "D2", "B2*C2"),
		f.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: &yes}), f.SetCellValue("Old", "A1", "name"), f.SetSheetVisible("Old", false),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	data, _ := f.WriteToBuffer()
	got := read(data.String(), Mapping{}).Problems.Error()
	for _, want := range []string{"[Old]: warning: the sheet is hidden", ":3: warning: this row is hidden",
		"C1: this column is hidden", "B2: the cell is struck out", "error: D2 N: the cell's formula"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, got)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("項目,単位,A,B\n主筋,,4-D13,〃\n軸力,kN,900/-300,0.2bDFc\n==\n呼び名 σy\nD13 370")
	f.Add("name,柱,,\n,断面,帯筋\nA,φ400,なし\n==\n| name | Qmax |\n|--|--|\n| A～A | +1/-2 |")
	f.Fuzz(func(t *testing.T, text string) {
		got := read(text, Mapping{Fill: []string{"all"}, Number: len(text)%2 == 0})
		if Condense(got.Problems).Errors() == 0 && got.Problems.Errors() > 0 {
			t.Fatalf("an error is lost among %v", got.Problems)
		}
		for _, paper := range got.Papers {
			if _, problems := record.Parse("a", record.Marshal(paper)); got.Problems.Errors() == 0 && problems != nil {
				t.Fatal(problems)
			}
		}
	})
}

func TestAnEmptyMappingIsRefused(t *testing.T) {
	for text, refused := range map[string]bool{"": true, "# to do\n": true, "columns:\n": true, string(Mapping{}.Marshal()): false} {
		if _, problems := ParseMapping("m.yaml", []byte(text)); (problems.Err() != nil) != refused {
			t.Errorf("%q: %v", text, problems)
		}
	}
}
