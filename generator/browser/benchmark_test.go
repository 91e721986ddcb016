package browser

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"mime"
	"net/http"
	"net/http/httptest"
	"path"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"hashira/generator/address"
	"hashira/generator/site"
	"hashira/generator/synthetic"
)

// painted is a promise of the time at which the next frame has been put on the screen.
const painted = `new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))`

// BenchmarkReading measures what a reader waits for, on loopback with an empty cache:
//
//	first-chart-ms   from following a link to a figure until it is painted (budget 1000)
//	gzipped-kB       everything requested until then (budget 500)
//	filter-ms        from a tick until the tables and a screenful of charts are painted (budget 100)
//
// The budgets are for the heaviest chapter at the printed report's size. Each figure is a median.
func BenchmarkReading(b *testing.B) {
	needChromium(b)
	for _, n := range []int{synthetic.ReportSize, 10 * synthetic.ReportSize} {
		b.Run(fmt.Sprintf("specimens=%d", n), func(b *testing.B) {
			root := serveGzipped(b, planSite(b, b.TempDir(), synthetic.Papers(n, 1)))
			b.Run("chapter", func(b *testing.B) { benchmarkPage(b, root, "ja/"+heaviest, parity, againstAxial) })
			b.Run("explorer", func(b *testing.B) { benchmarkPage(b, root, "ja/"+address.Explorer, "#plot", "#plot") })
		})
	}
}

// benchmarkPage opens a page at one figure and changes the filters at another.
func benchmarkPage(b *testing.B, root, address, opened, filtered string) {
	newTab(b, root).open(address) // the server renders each file once, outside the measurement
	var firstChart, kilobytes, filter []float64
	for b.Loop() {
		tab := tabIn(newWindow(b), b, root)
		_, err := chromedp.Call(tab.ctx, page.AddScriptToEvaluateOnNewDocument,
			page.AddScriptToEvaluateOnNewDocumentParams{Source: script(`
			window.firstChart = new Promise((done) => new MutationObserver((_, observer) => {
				if (!$(".chart.drawn")) return;
				observer.disconnect();
				const drawn = performance.now();
				setTimeout(() => done([drawn, performance.now()]));
			}).observe(document, {subtree: true, attributeFilter: ["class"]}))`)})
		must(b, err)
		time.Sleep(2 * time.Second) // Chromium is still busy opening the window
		tab.open(address + opened)
		times := read[[2]float64](tab, `await firstChart`)
		firstChart = append(firstChart, times[1])
		kilobytes = append(kilobytes, read[float64](tab, `performance.getEntries()
			.filter((entry) => entry.encodedBodySize && entry.startTime < %s)
			.reduce((sum, entry) => sum + entry.encodedBodySize, 0) / 1000`, times[0]))

		tab.scrollTo(filtered)
		for range 6 {
			// A reader pauses between changes, which lets the charts just off the screen catch up.
			time.Sleep(600 * time.Millisecond)
			filter = append(filter,
				read[float64](tab, `-performance.now() + ($("[name=failure][value=flexure]").click(), await `+painted+`)`))
		}
		must(b, chromedp.Cancel(tab.ctx))
	}
	b.ReportMetric(0, "ns/op")
	for unit, values := range map[string][]float64{
		"first-chart-ms": firstChart, "gzipped-kB": kilobytes, "filter-ms": filter,
	} {
		slices.Sort(values)
		b.ReportMetric(values[len(values)/2], unit)
	}
}

// serveGzipped renders files as they are asked for, and compresses them as a static host does.
func serveGzipped(b *testing.B, plan *site.Plan) string {
	var packed sync.Map
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := strings.TrimPrefix(r.URL.Path, subPath)
		pack, _ := packed.LoadOrStore(name, sync.OnceValues(func() ([]byte, error) {
			content, err := plan.File(name)
			if err != nil {
				return nil, err
			}
			var buffer bytes.Buffer
			zipper := gzip.NewWriter(&buffer)
			_, _ = zipper.Write(content) // Close reports any failure
			err = zipper.Close()
			return buffer.Bytes(), err
		}))
		body, err := pack.(func() ([]byte, error))()
		if err != nil {
			http.Error(w, err.Error(), http.StatusNotFound)
			return
		}
		w.Header().Set("Content-Type", mime.TypeByExtension(path.Ext(name)))
		w.Header().Set("Content-Encoding", "gzip")
		_, _ = w.Write(body)
	}))
	b.Cleanup(server.Close)
	return server.URL + subPath
}
