package drawing

import (
	"cmp"
	"math"
	"slices"

	"hashira/generator/quantity"
	"hashira/generator/specimen"
)

const (
	sectionSize = 180 // pixels along the longer side
	// More bars, rows or legs than these would run together, so they are only labelled.
	mostInRow, mostInRing, mostRows, mostLegs = 24, 120, 24, 12
)

// AppendSection appends the cross-section to scale, with its compression face
// at the top. It appends nothing if the record lacks the outline.
func AppendSection(dst []byte, s *specimen.Specimen, name string) []byte {
	c := newCanvas(dst)
	if s.Section.Shape == specimen.Circular {
		circularSection(c, s)
	} else {
		rectangularSection(c, s)
	}
	return c.finish(name)
}

func rectangularSection(c *canvas, s *specimen.Specimen) {
	b, hasWidth := lengthWithin(s.Section.Width, longest)
	D, hasDepth := lengthWithin(s.Section.Depth, longest)
	if !hasWidth || !hasDepth {
		return
	}
	scale := sectionSize / max(b, D)
	corner := point{b * scale, D * scale}
	c.box("concrete", point{}, corner)
	rows := rowsOf(s, D)
	edge, hasEdge := lengthWithin(s.Bars.Edge, b/2)
	rectangularHoops(c, s, rows, scale, corner)
	for _, row := range rows {
		y := row.at * scale
		if !hasEdge || len(row.diameters) == 0 {
			c.line("row", point{0.1 * corner.x, y}, point{0.9 * corner.x, y})
			continue
		}
		for i, diameter := range row.diameters {
			c.circle("bar", point{scale * spread(i, len(row.diameters), edge, b-edge), y}, barRadius(diameter, scale))
		}
	}
	if label := barLabel(s.Bars.Count, s.Bars.Bar); len(rows) == 0 && label != "" {
		c.text(point{corner.x / 2, corner.y / 2}, centred, label)
	}
	left := labelRows(c, rows, scale, corner.x)
	c.dimension(point{}, point{0, corner.y}, left-10, "D = "+figure(D))
	c.dimension(point{0, corner.y}, corner, 16, "b = "+figure(b))
	if hasEdge {
		c.dimension(point{}, point{edge * scale, 0}, -10, figure(edge))
	}
	annotate(c, s, corner)
}

// annotate adds the direction of the load above a section and its hoops below.
func annotate(c *canvas, s *specimen.Specimen, corner point) {
	middle := point{corner.x / 2, -20}
	c.force(middle, middle.by(0, 16), "")
	c.force(middle, middle.by(0, -16), "")
	c.text(middle.by(7, 0), fromLeft, "Q")
	if label := hoopLabel(s); label != "" {
		c.text(point{corner.x / 2, corner.y + 44}, centred, label)
	}
}

// spread places the i-th of n things evenly from first to last, and a single one midway.
func spread(i, n int, first, last float64) float64 {
	if n == 1 {
		return (first + last) / 2
	}
	return first + (last-first)*float64(i)/float64(n-1)
}

// barRadius keeps the thinnest bar visible and a mistyped one inside the drawing.
func barRadius(diameter, scale float64) float64 { return min(max(diameter*scale/2, 1), 20) }

// rectangularHoops draws the outer hoop and any inner legs. Records give only
// the number of legs, so each is drawn beside the bar nearest to an even spacing.
func rectangularHoops(c *canvas, s *specimen.Specimen, rows []row, scale float64, corner point) {
	width, hasWidth := lengthWithin(s.Hoops.Width, corner.x/scale)
	depth, hasDepth := lengthWithin(s.Hoops.Depth, corner.y/scale)
	if !hasWidth || !hasDepth || s.Hoops.Legs.Float() == 0 {
		return
	}
	from := point{(corner.x - width*scale) / 2, (corner.y - depth*scale) / 2}
	to := point{corner.x - from.x, corner.y - from.y}
	var across, along []float64
	clearance := 0.0
	if edge, ok := lengthWithin(s.Bars.Edge, corner.x/scale/2); ok && len(rows) > 0 && len(rows[0].diameters) > 0 {
		clearance = barRadius(rows[0].diameters[0], scale) + 0.8
		for i := range rows[0].diameters {
			across = append(across, spread(i, len(rows[0].diameters), edge*scale, corner.x-edge*scale))
		}
		for _, row := range rows {
			along = append(along, row.at*scale)
		}
	}
	c.rounded("hoop", from, to, clearance)
	for _, x := range innerLegs(s.Hoops.Legs, across, from.x, to.x, clearance) {
		c.line("hoop", point{x, from.y}, point{x, to.y})
	}
	for _, y := range innerLegs(s.Hoops.LegsAcross, along, from.y, to.y, clearance) {
		c.line("hoop", point{from.x, y}, point{to.x, y})
	}
}

// innerLegs places the legs between the outer two, symmetrically. A fractional
// number stands for inclined legs of unrecorded shape, which are left out.
func innerLegs(legs quantity.Value, bars []float64, first, last, clearance float64) []float64 {
	n, _ := countWithin(legs, mostLegs)
	var places []float64
	for i := 1; i < n-1; i++ {
		if len(bars) < n {
			places = append(places, spread(i, n, first, last))
			continue
		}
		nearest := func(leg int) int { return int(math.Round(spread(leg, n, 0, float64(len(bars)-1)))) }
		if mirror := n - 1 - i; i <= mirror {
			places = append(places, bars[nearest(i)]-clearance)
		} else {
			places = append(places, bars[len(bars)-1-nearest(mirror)]+clearance)
		}
	}
	return places
}

// labelRows writes each row's depth on the left and its bars on the right, and returns how far left that reaches.
func labelRows(c *canvas, rows []row, scale, width float64) (left float64) {
	const leader = 14
	left = -6
	y := math.Inf(-1)
	for _, row := range rows {
		level := row.at * scale
		y = max(level, y+lineHeight-2)
		c.begin("dimension")
		c.stroke(point{-2, level}, point{-6, level}, point{-leader, y})
		if row.label != "" {
			c.stroke(point{width + 2, level}, point{width + 6, level}, point{width + leader, y})
		}
		c.end()
		depth := figure(row.at)
		c.text(point{-leader - 2, y}, fromRight, depth)
		c.text(point{width + leader + 2, y}, fromLeft, row.label)
		left = min(left, -leader-textWidth(depth))
	}
	return left
}

func circularSection(c *canvas, s *specimen.Specimen) {
	D, ok := lengthWithin(s.Section.Diameter, longest)
	if !ok {
		return
	}
	const radius = sectionSize / 2
	scale, centre := sectionSize/D, point{radius, radius}
	c.circle("concrete", centre, radius)
	if ring, ok := lengthWithin(s.Hoops.Ring, D); ok && s.Hoops.Legs.Float() != 0 {
		c.circle("hoop", centre, ring*scale/2)
	}
	if ring, ok := lengthWithin(s.Bars.Ring, D); ok {
		r := ring * scale / 2
		count, _ := countWithin(s.Bars.Count, mostInRing)
		diameter, sized := diameterOf(s.Bars.Bar)
		if count == 0 || !sized {
			c.circle("row", centre, r)
			count = 0
		}
		for i := range count {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
			c.circle("bar", centre.by(r*sin, r*cos), barRadius(diameter, scale))
		}
		c.dimension(point{0, radius - r}, point{0, radius + r}, -14, figure(ring))
		if label := barLabel(s.Bars.Count, s.Bars.Bar); label != "" {
			elbow := point{sectionSize - 6, 10}
			c.line("dimension", centre.by(r*math.Sqrt2/2, -r*math.Sqrt2/2), elbow, elbow.by(8, 0))
			c.text(elbow.by(10, 0), fromLeft, label)
		}
	}
	c.dimension(point{0, sectionSize}, point{sectionSize, sectionSize}, 16, "D = "+figure(D))
	annotate(c, s, point{sectionSize, sectionSize})
}

// row is all the bars at one depth.
type row struct {
	at        float64
	label     string
	diameters []float64 // across the width; empty if a count or a size is unknown
}

// rowsOf gathers the layers that lie inside a section of depth D. In a row of
// mixed bars, those listed first are the outermost.
func rowsOf(s *specimen.Specimen, D float64) []row {
	layers := slices.DeleteFunc(slices.Clone(s.Bars.Layers), func(l specimen.Layer) bool {
		_, inside := lengthWithin(l.At, D)
		return !inside
	})
	slices.SortStableFunc(layers, func(a, b specimen.Layer) int { return cmp.Compare(a.At.Float(), b.At.Float()) })
	var rows []row
	for len(layers) > 0 {
		n := 1
		for n < len(layers) && layers[n].At == layers[0].At {
			n++
		}
		if n > mostInRow || len(rows) == mostRows {
			return nil
		}
		rows, layers = append(rows, newRow(layers[:n], s.Bars.Bar)), layers[n:]
	}
	return rows
}

func newRow(layers []specimen.Layer, usual specimen.Bar) row {
	r, drawable := row{at: layers[0].At.Float()}, true
	var side, middle []float64 // each size is shared between the two sides, and an odd bar lies between them
	for _, layer := range layers {
		bar := cmp.Or(layer.Bar, usual)
		if r.label != "" {
			r.label += " + "
		}
		r.label += barLabel(layer.Count, bar)
		count, counted := countWithin(layer.Count, mostInRow-2*len(side)-len(middle))
		diameter, sized := diameterOf(bar)
		drawable = drawable && counted && sized
		bars := slices.Repeat([]float64{diameter}, count)
		side, middle = append(side, bars[:count/2]...), append(middle, bars[:count%2]...)
	}
	if drawable {
		r.diameters = slices.Concat(side, middle)
		slices.Reverse(side)
		r.diameters = append(r.diameters, side...)
	}
	return r
}

func diameterOf(bar specimen.Bar) (float64, bool) {
	if diameter, _, _, ok := specimen.LookupBar(bar.Size); ok {
		return diameter, true
	}
	return lengthWithin(bar.Diameter, longest)
}

// barLabel writes bars as a schedule does: 4-D19.
func barLabel(count quantity.Value, bar specimen.Bar) string {
	const longestName = 16
	size := bar.Size
	if diameter, ok := lengthWithin(bar.Diameter, longest); ok && size == "" {
		size = "Ø" + figure(diameter)
	}
	if len(size) > longestName {
		size = ""
	}
	n, counted := lengthWithin(count, longest)
	switch {
	case !counted:
		return size
	case size == "":
		return figure(n) + " ×"
	}
	return figure(n) + "-" + size
}

// hoopLabel writes legs, size and spacing: 2-D10 @100.
func hoopLabel(s *specimen.Specimen) string {
	if s.Hoops.Legs.Float() == 0 {
		return ""
	}
	legs := s.Hoops.Legs
	if s.Section.Shape == specimen.Circular {
		legs = quantity.Value{}
	}
	label := barLabel(legs, s.Hoops.Bar)
	if spacing, ok := lengthWithin(s.Hoops.Spacing, longest); ok {
		label += " @" + figure(spacing)
	}
	return label
}
