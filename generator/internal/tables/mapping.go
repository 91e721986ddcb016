package tables

import (
	"bytes"
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"hashira/generator/grid"
	"hashira/generator/locale"
	"hashira/generator/problem"
	"hashira/generator/quantity"
	"hashira/generator/record"
	"hashira/generator/yamlfile"
)

// Mapping explains a layout that was not made for Hashira. It can be saved, and used again.
type Mapping struct {
	// Columns says what a column is: a field with an optional [unit], or "-" to ignore it. The key is its
	// header, with or without the unit and the groups above it; "column F" or "table 2 column F"; or * for all that are not understood.
	Columns map[string]string `yaml:"columns,omitempty" json:"columns"`
	// Codes says, by field, what its coded cells stand for.
	Codes map[string]map[string]string `yaml:"codes,omitempty" json:"codes"`
	// Set gives fields the value that they have wherever the tables give none.
	Set map[string]string `yaml:"set,omitempty" json:"set"`
	// Fill names the headers or fields whose empty cells repeat the one before; "all" is all but the results.
	Fill []string `yaml:"fill,omitempty,flow" json:"fill"`
	// Number names specimens by number where there are no names, and tells apart those of one name.
	Number   bool     `yaml:"number,omitempty" json:"number"`
	Sheets   []string `yaml:"sheets,omitempty,flow" json:"sheets"`
	Encoding string   `yaml:"encoding,omitempty" json:"encoding"`

	// lenient holds the keys that were saved, which another table of the same layout may lack.
	lenient map[string]bool
}

const allColumns, otherColumns = "all", "*"

type mappingFile struct {
	Format   int                          `yaml:"format"`
	Columns  map[string]string            `yaml:"columns"`
	Codes    map[string]map[string]string `yaml:"codes"`
	Set      map[string]string            `yaml:"set"`
	Fill     []string                     `yaml:"fill"`
	Number   bool                         `yaml:"number"`
	Sheets   []string                     `yaml:"sheets"`
	Encoding string                       `yaml:"encoding"`
}

// ParseMapping reads a saved mapping.
func ParseMapping(name string, data []byte) (Mapping, problem.List) {
	var f mappingFile
	problems := yamlfile.Decode(name, data, &f)
	if problems == nil && reflect.ValueOf(f).IsZero() {
		problems = problem.List{{
			Position: problem.Position{File: name}, Cause: locale.T("表の読み方が何も書かれていません", "the file says nothing of how to read a table"),
			Remedy: locale.T("--save-mapping で保存したファイルを指定してください", "name a file that --save-mapping has written"),
		}}
	}
	if f.Format > record.Format {
		problems = problem.List{{
			Position: problem.Position{File: name}, Field: "format",
			Cause: locale.T("新しい形式のファイルです", "the file is in a newer format"), Remedy: locale.T("hashira を更新してください", "update hashira"),
		}}
	}
	return Mapping{f.Columns, f.Codes, f.Set, f.Fill, f.Number, f.Sheets, f.Encoding, nil}.Lenient(), problems
}

// Lenient returns the mapping for use on tables that may lack some of the columns that it names.
func (m Mapping) Lenient() Mapping {
	m.lenient = map[string]bool{}
	for _, key := range slices.Concat(sortedKeys(m.Columns), m.Fill, m.Sheets) {
		m.lenient[key] = true
	}
	return m
}

// Marshal writes the mapping as ParseMapping reads it.
func (m Mapping) Marshal() []byte {
	out := bytes.NewBufferString("# How to read a table: hashira import table FILE --mapping THIS-FILE\n")
	encoder := yaml.NewEncoder(out)
	encoder.SetIndent(2)
	_ = encoder.Encode(struct { // of strings, which cannot fail
		Format  int `yaml:"format"`
		Mapping `yaml:",inline"`
	}{record.Format, m})
	return out.Bytes()
}

// With returns the mapping with what another says added, which wins where they differ.
func (m Mapping) With(other Mapping) Mapping {
	codes := joined(m.Codes, nil)
	for field, more := range other.Codes {
		codes[field] = joined(codes[field], more)
	}
	return Mapping{
		Columns: joined(m.Columns, other.Columns), Codes: codes, Set: joined(m.Set, other.Set),
		Fill: slices.Concat(m.Fill, other.Fill), Number: m.Number || other.Number,
		Sheets: slices.Concat(m.Sheets, other.Sheets), Encoding: cmp.Or(other.Encoding, m.Encoding),
		lenient: joined(m.lenient, other.lenient),
	}
}

func joined[V any](a, b map[string]V) map[string]V {
	both := map[string]V{}
	maps.Copy(both, a)
	maps.Copy(both, b)
	return both
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// target reads a field that a mapping names, and reports what is wrong with it.
func (im *importer) target(option, typed, field string) heading {
	h := fieldDirectory().read(field)
	err := h.fault
	if h.Field == nil {
		err = problem.Problem{Cause: locale.T("このような項目はありません", "there is no such field"), Remedy: suggestField(field)}
	}
	for _, fault := range problem.From(err, problem.Position{}) {
		fault.Field, fault.Text = option, typed
		im.problems = append(im.problems, fault)
	}
	return h
}

func (im *importer) checkMapping() {
	im.columns, im.codes = map[string]string{}, map[string]map[string]string{}
	for _, header := range sortedKeys(im.Columns) {
		if target := im.Columns[header]; !quantity.Blank(target) {
			im.target("--map", header+"="+target, target)
		}
		im.columns[squeeze(header)] = header
	}
	for _, field := range sortedKeys(im.Codes) {
		if h := im.target("--code", field, field); h.Field != nil {
			im.codes[h.Path] = joined(im.codes[h.Path], im.Codes[field])
		}
	}
	for _, field := range sortedKeys(im.Set) {
		im.target("--set", field+"="+im.Set[field], field)
	}
}

func suggestField(typed string) locale.Text {
	if _, ok := problem.Closest(typed, fieldDirectory().known); ok {
		return problem.Suggest(typed, fieldDirectory().known)
	}
	return locale.T("hashira new ID --xlsx --all で全項目の一覧が得られます", "hashira new ID --xlsx --all lists every field")
}

// squeeze drops the spaces and line breaks that nobody could be sure of when typing a header.
func squeeze(header string) string { return strings.Join(strings.Fields(header), "") }

// placeKey is how a mapping names a column by its place: by its letter or, with specimens in columns, its row.
func (t *table) placeKey(column int) string {
	if t.lines != nil {
		return "row " + strconv.Itoa(t.lines[column])
	}
	return "column " + grid.ColumnName(column)
}

// placeInTable is placeKey for one table of several.
func (t *table) placeInTable(column int) string {
	return "table " + strconv.Itoa(t.ordinal) + " " + t.placeKey(column)
}

// keysOf lists the ways in which a mapping may name a column, the most exact first.
func (t *table) keysOf(labels []label, column int) []string {
	keys := []string{t.placeInTable(column), t.placeKey(column)}
	for i := range labels {
		text := joinLabels(labels[i:])
		keys = append(keys, text, withoutUnit(text))
	}
	return keys
}

// withoutUnit drops the last bracket of a header.
func withoutUnit(header string) string {
	all := bracketed.FindAllStringIndex(header, -1)
	if last := len(all) - 1; last >= 0 && all[last][1] == len(header) && all[last][0] > 0 && header[all[last][0]] != '/' {
		return header[:all[last][0]]
	}
	return header
}

func (t *table) mappedHeading(labels []label, column int) (heading, bool) {
	if len(t.columns) == 0 {
		return heading{}, false
	}
	for i, key := range t.keysOf(labels, column) {
		typed, ok := t.columns[squeeze(key)]
		if !ok {
			continue
		}
		h := fieldDirectory().read(t.Columns[typed])
		h.key, h.ignored, h.unitMapped = typed, quantity.Blank(t.Columns[typed]), h.unit != ""
		if h.Field != nil && h.unit == "" {
			h = h.inUnits(unitsOfMapped(joinLabels(labels)))
		}
		h.placed, h.remark = i < 2, ""
		return h, true
	}
	return heading{}, false
}

// unitsOfMapped keeps the unit that a mapped header states. Its other brackets may hold symbols, so only a last one is doubted.
func unitsOfMapped(header string) (units, others []string) {
	name, units, others := splitBrackets(header)
	if m := trailingUnit.FindStringSubmatch(name); m != nil && units == nil && quantity.IsUnit(m[2]+m[3]) && m[2] != "N" {
		units = []string{m[2] + m[3]}
	}
	if len(others) == 0 || withoutUnit(header) == header || !isFaultyUnit(others[len(others)-1]) {
		return units, nil
	}
	return units, others[len(others)-1:]
}

// decode puts for a coded cell what it stands for.
func (im *importer) decode(path, cell string) string {
	if meaning, coded := im.codes[path][cell]; coded {
		return meaning
	}
	return cell
}
