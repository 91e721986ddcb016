package browser

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/chromedp/chromedp"

	"hashira/generator/address"
)

func TestTheWholeReportPrintsOnA4WithEveryChart(t *testing.T) {
	b := newTab(t, testSite(t).disk)
	b.open("ja/" + address.Print)
	// This listener runs after the page's own, while the page is laid out for paper.
	read[bool](b, `matchMedia("print").addEventListener("change", ({matches}) => {
		if (!matches) return;
		const right = $("main").getBoundingClientRect().right + 1;
		window.printed = $$(".chart").map((chart) => {
			const svg = chart.querySelector(".chart-canvas svg"), box = svg?.getBoundingClientRect();
			const fault = !svg?.querySelector("path") ? "blank" : box.right > right ? "cropped"
				: Math.abs(1.25 * box.width - svg.viewBox.baseVal.width) > 1 ? "drawn at another size" : "";
			return fault && chart.ariaLabel + ": " + fault;
		});
	}), true`)
	// Every page is laid out, whichever are written. Writing them all would only test Chromium.
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize(), chromedp.PDFPageRanges("1-20")))
	must(t, err)

	charts := read[[]string](b, `window.printed ?? []`)
	if len(charts) < 100 {
		t.Errorf("only %d charts were printed", len(charts))
	}
	for _, fault := range charts {
		if fault != "" {
			t.Error(fault)
		}
	}
	pages := bytes.Count(pdf, []byte("/MediaBox"))
	if a4 := len(regexp.MustCompile(`/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]`).FindAll(pdf, -1)); pages < 20 ||
		a4 != pages {
		t.Errorf("%d of %d pages are A4", a4, pages)
	}
}

func TestTextFillsThePageThatAFigureLeaves(t *testing.T) {
	b := newTab(t, testSite(t).disk)
	b.open("en/" + address.Home)
	// In the order written these take three pages of 255 mm.
	read[string](b, `document.body.innerHTML = %s`, `<section class="printed-chapter"><p style="height: 140mm">
		</p><figure class="figure" style="height: 140mm"></figure><p style="height: 70mm"><p style="height: 70mm">
		<style>p { break-inside: avoid; }</style></section>`)
	pdf, err := chromedp.Run(b.ctx, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize()))
	must(t, err)
	if pages := bytes.Count(pdf, []byte("/MediaBox")); pages != 2 {
		t.Errorf("%d pages", pages)
	}
}
