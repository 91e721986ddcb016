// Package lacking (values) finds the missing values that would give a specimen the most equations.
// A skipped equation names only the first thing that it lacks, so values are tried instead.
package lacking

import (
	"slices"
	"strings"

	"hashira/generator/equation"
	"hashira/generator/locale"
	"hashira/generator/problem"
	"hashira/generator/record"
	"hashira/generator/section"
	"hashira/generator/specimen"
)

// Advice is what to add to a record.
type Advice struct {
	Fields []*record.Field
	// Equations is how many more would then give a value.
	Equations int
	// Essential says that no strength follows as the record is, and Fields are all that the two basic ones need.
	Essential bool
}

// strengths are the equations that every column should have.
var strengths = []string{"flexural-strength", "shear-arakawa-mean"}

// trials are ordinary values, in the order in which a paper is likely to give them. They are never shown.
// Each is tried if the record lacks the quantity.
var trials = []struct{ quantity, path, value string }{
	{"b", "section.width", "400"}, {"h", "section.depth", "400"}, {"h", "section.diameter", "400"},
	{"Fc", "concrete.strength", "30"}, {"spans", "loading.setup", "double-curvature"}, {"L0", "clear_span", "1600"},
	{"N", "loading.axial", "0"}, {"db", "bars.size", "D10"}, {"ag", "bars.count", "8"}, {"sy", "bars.yield", "380"},
	{"dw", "hoops.size", "D6"}, {"s", "hoops.spacing", "50"}, {"swy", "hoops.yield", "350"},
}

// Adviser remembers its advice, since the specimens of a paper mostly lack the same.
type Adviser struct {
	Catalogue *equation.Catalogue
	known     map[string]Advice
}

// For returns the one or two values that would unlock the most equations, or none if none would.
func (a *Adviser) For(sec *section.Section) Advice {
	var missing []int
	signature := []string{string(sec.Specimen.Member), string(sec.Specimen.Section.Shape)}
	for i, t := range trials {
		ofOtherShape := strings.HasPrefix(t.path, "section.") && sec.Circular() != (t.path == "section.diameter")
		if gap := sec.Gap(t.quantity); gap != "" && gap != section.NoHoops && !ofOtherShape && !record.Lookup(t.path).Has(sec.Specimen) {
			missing = append(missing, i)
		}
	}
	for _, f := range record.Fields {
		if f.Has(sec.Specimen) && !strings.HasPrefix(f.Path, "results.") {
			signature = append(signature, f.Path)
		}
	}
	key := strings.Join(signature, " ")
	if _, known := a.known[key]; !known {
		if a.known == nil {
			a.known = map[string]Advice{}
		}
		a.known[key] = a.advise(sec.Specimen, missing)
	}
	return a.known[key]
}

func (a *Adviser) advise(s *specimen.Specimen, missing []int) Advice {
	base, basic := a.try(s)
	if _, possible := a.try(s, missing...); basic == 0 && possible > 0 {
		needed := slices.Clone(missing)
		for _, i := range slices.Backward(missing) {
			without := slices.DeleteFunc(slices.Clone(needed), func(j int) bool { return j == i })
			if _, still := a.try(s, without...); still == possible {
				needed = without
			}
		}
		gained, _ := a.try(s, needed...)
		return Advice{fields(needed), gained - base, true}
	}
	var best []int
	most := 0
	for second, j := range missing {
		for _, i := range missing[:second+1] {
			pair := slices.Compact([]int{i, j})
			if n, _ := a.try(s, pair...); n-base > most || n-base == most && len(pair) < len(best) {
				best, most = pair, n-base
			}
		}
	}
	return Advice{Fields: fields(best), Equations: most}
}

// try counts the equations, and the basic strengths among them, that have a value once some trial values are added.
func (a *Adviser) try(s *specimen.Specimen, added ...int) (equations, basic int) {
	trial := *s
	trial.Positions = nil
	for _, i := range added {
		_ = record.Lookup(trials[i].path).Set(&trial, trials[i].value, "", problem.Position{}) // they are all valid
	}
	results := a.Catalogue.Evaluate(section.Derive(&trial), equation.Options{Sectional: equation.NoSections})
	for _, e := range a.Catalogue.All() {
		if results.Get(e.ID).Value.Known() {
			if equations++; slices.Contains(strengths, e.ID) {
				basic++
			}
		}
	}
	return equations, basic
}

func fields(indices []int) []*record.Field {
	var all []*record.Field
	for _, i := range indices {
		all = append(all, record.Lookup(trials[i].path))
	}
	return all
}

// Words says the advice, or nothing if there is none.
func (advice Advice) Words() locale.Text {
	var names []locale.Text
	for _, f := range advice.Fields {
		names = append(names, locale.T(f.Label.JA+"（"+f.Path+"）", f.Path))
	}
	switch {
	case names == nil:
		return locale.Text{}
	case advice.Essential:
		return locale.F("次の値がないため、強度を計算できません: %s。", "No strength follows, because these are not given: %s.", locale.List(names...))
	}
	return locale.F("%s があれば、さらに %d 個の式を計算できます。", "With %s, %d more equation(s) would apply.", locale.List(names...), advice.Equations)
}
