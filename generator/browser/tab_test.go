package browser

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	cdplog "github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience only ends a test that would hang. Tests wait for what they expect, never for a time.
const patience = 60 * time.Second

// tab fails its test if a page logs an error or asks for anything outside the site.
type tab struct {
	t    testing.TB
	ctx  context.Context
	root string

	mu     sync.Mutex
	faults []string
	absent string // a file that the test has taken away
}

// newTab gives a wide, light window with nothing stored.
func newTab(t testing.TB, root string) *tab {
	t.Helper()
	return tabIn(borrowWindow(t, root), t, root)
}

func tabIn(window context.Context, t testing.TB, root string) *tab {
	t.Helper()
	ctx, stopWatching := context.WithCancel(window)
	b := &tab{t: t, ctx: ctx, root: root}
	must(t, chromedp.Listen(ctx, b.watch))
	t.Cleanup(func() {
		stopWatching()
		for _, fault := range b.faultsSoFar() {
			t.Error(fault)
		}
	})
	_, err := chromedp.Call(ctx, emulation.SetFocusEmulationEnabled,
		emulation.SetFocusEmulationEnabledParams{Enabled: true})
	must(t, err)
	b.resize(1400, 900)
	b.prefer("light")
	return b
}

func (b *tab) watch(event any) {
	var fault string
	switch e := event.(type) {
	case *runtime.EventExceptionThrown:
		fault = "uncaught: " + e.ExceptionDetails.Text
		if thrown := e.ExceptionDetails.Exception; thrown != nil {
			fault += " " + thrown.Description
		}
	case *runtime.EventConsoleAPICalled:
		said, _ := json.Marshal(e.Args)
		fault = fmt.Sprintf("console.%s: %s", e.Type, said)
	case *cdplog.EventEntryAdded:
		if e.Entry.Level == "error" {
			fault = e.Entry.Text + " " + e.Entry.URL
		}
	case *network.EventRequestWillBeSent:
		if url := e.Request.URL; !strings.HasPrefix(url, b.root) &&
			!strings.HasPrefix(url, "data:") && !strings.HasPrefix(url, "blob:") {
			fault = "a request left the site: " + url
		}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if fault != "" && (b.absent == "" || !strings.Contains(fault, b.absent)) {
		b.faults = append(b.faults, fault)
	}
}

// tolerate allows the browser to complain that one file is missing.
func (b *tab) tolerate(file string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.absent = file
}

func (b *tab) faultsSoFar() []string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.faults
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, patience)
	defer cancel()
	must(b.t, chromedp.Do(ctx, steps...))
}

func (b *tab) resize(width, height int64) { b.do(chromedp.EmulateViewport(width, height)) }

func (b *tab) prefer(scheme string) {
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia,
		emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
	must(b.t, err)
}

// open goes to a page of the site and waits until it is complete.
func (b *tab) open(page string) {
	b.t.Helper()
	b.do(chromedp.Navigate(b.root + page))
	b.settle()
}

// settle waits until the page has built its controls and drawn the charts on the screen.
func (b *tab) settle() {
	b.t.Helper()
	b.until(`document.documentElement.matches(".settled") && !$("[data-explorer]:empty, .filter-bar:empty, .similar[open] > :empty") &&
		$$(".chart:not(.drawn) .chart-area").every((area) => {
			const box = area.getBoundingClientRect();
			return !area.checkVisibility() || box.bottom <= 0 || box.top >= innerHeight;
		})`)
}

// script fills the %s of a JavaScript expression with JSON, and gives it $ and $$ as in the console.
func script(expression string, values ...any) string {
	for _, value := range values {
		literal, _ := json.Marshal(value)
		expression = strings.Replace(expression, "%s", string(literal), 1)
	}
	return `(async ($, $$) => (` + expression +
		`))((s) => document.querySelector(s), (s) => [...document.querySelectorAll(s)])`
}

func read[T any](b *tab, expression string, values ...any) T {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script(expression, values...), chromedp.EvalAwaitPromise))
	if err != nil {
		b.t.Fatalf("%s: %v", expression, err)
	}
	return value
}

// until waits for a condition, which may outlast a change of page.
func (b *tab) until(condition string, values ...any) {
	b.t.Helper()
	check := chromedp.Evaluate[bool](script("Boolean("+condition+")", values...), chromedp.EvalAwaitPromise)
	b.poll(fmt.Sprint(condition, values), func() bool {
		met, err := chromedp.Run(b.ctx, check)
		return met && err == nil
	})
}

func (b *tab) poll(what string, met func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(patience); !met(); time.Sleep(15 * time.Millisecond) {
		if time.Now().After(deadline) || len(b.faultsSoFar()) > 0 {
			b.t.Fatalf("waited in vain for %s", what)
		}
	}
}

func (b *tab) text(selector string) string {
	b.t.Helper()
	return read[string](b, `$(%s).textContent`, selector)
}

func (b *tab) texts(selector string) []string {
	b.t.Helper()
	return read[[]string](b, `$$(%s).map((node) => node.textContent.trim())`, selector)
}

func (b *tab) scrollTo(selector string) {
	b.t.Helper()
	read[bool](b, `$(%s).scrollIntoView({block: "center", inline: "center"}), true`, selector)
	b.settle()
}

type box struct{ X, Y, Width, Height float64 }

func (b *tab) box(selector string) box {
	b.t.Helper()
	return read[box](b,
		`(({x, y, width, height}) => ({X: x, Y: y, Width: width, Height: height}))($(%s).getBoundingClientRect())`, selector)
}

func (r box) centre() (x, y float64) { return r.X + r.Width/2, r.Y + r.Height/2 }

// click uses the mouse, so it misses whatever is covered or hidden.
func (b *tab) click(selector string) {
	b.t.Helper()
	b.until(`$(%s)?.checkVisibility()`, selector)
	read[bool](b, `$(%s).scrollIntoView({block: "nearest", inline: "nearest"}), true`, selector)
	b.do(chromedp.MouseClickXY(b.box(selector).centre()))
}

func (b *tab) focus(selector string) { read[bool](b, `$(%s).focus(), true`, selector) }

func (b *tab) press(keys string) { b.do(chromedp.KeyEvent(keys)) }

// fill replaces the text of a box in one step, as pasting or an input method does.
func (b *tab) fill(selector, text string) {
	b.t.Helper()
	read[bool](b, `$(%s).focus(), document.activeElement.select(), true`, selector)
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text})
	must(b.t, err)
}

func (b *tab) choose(selector, value string) {
	b.t.Helper()
	read[bool](b, `Object.assign($(%s), {value: %s}).dispatchEvent(new Event("change"))`, selector, value)
}

// download clicks something and returns the one file that the browser then saves.
func (b *tab) download(selector, extension string) []byte {
	b.t.Helper()
	dir := b.t.TempDir()
	_, err := chromedp.CallBrowser(b.ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: dir, BrowserContextID: chromedp.FromContext(b.ctx).BrowserContextID,
	})
	must(b.t, err)
	b.click(selector)
	var content []byte
	b.poll("a download from "+selector, func() bool {
		if names, _ := filepath.Glob(filepath.Join(dir, "*."+extension)); len(names) == 1 {
			content, _ = os.ReadFile(names[0])
		}
		return len(content) > 0
	})
	return content
}

func (b *tab) downloadCSV(selector string) [][]string {
	b.t.Helper()
	text, marked := strings.CutPrefix(string(b.download(selector, "csv")), "\ufeff")
	if !marked {
		b.t.Error("the CSV has no byte order mark, so Excel would garble Japanese")
	}
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	must(b.t, err)
	return rows
}
