package browser

import (
	"context"
	"os"
	"os/exec"
	"testing"

	"github.com/chromedp/cdproto/storage"
	"github.com/chromedp/chromedp"

	"hashira/generator/fixture"
	"hashira/generator/internal/printer"
)

func needChromium(t testing.TB) string {
	t.Helper()
	fixture.Slow(t)
	// The shell is the same engine without a window's controls, which cost more than most tests do.
	if shell, err := exec.LookPath("chromium-headless-shell"); err == nil && os.Getenv("HASHIRA_CHROMIUM") == "" {
		return shell
	}
	if path, err := printer.Browser(); err == nil {
		return path
	}
	fixture.Missing(t, "Chromium, on PATH or in HASHIRA_CHROMIUM")
	return ""
}

var chromium context.Context

// thrifty keeps one process from page to page, and optimises no scripts, which run too briefly to repay it.
// Benchmarks go without, as readers do.
var thrifty = []chromedp.ExecAllocatorOption{
	chromedp.Flag("disable-features", "BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess"),
	chromedp.Flag("disable-site-isolation-trials", true),
	chromedp.Flag("js-flags", "--max-opt=1 --min-semi-space-size=32"),
}

func startChromium(t testing.TB) context.Context {
	if chromium != nil {
		return chromium
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(needChromium(t)), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	if _, isTest := t.(*testing.T); isTest {
		options = append(options, thrifty...)
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stop := chromedp.NewContext(allocator)
	cleanups = append(cleanups, stopAllocator, stop)
	must(t, chromedp.Do(ctx))
	chromium = ctx
	return ctx
}

// newWindow opens one with nothing cached.
func newWindow(t testing.TB) context.Context {
	t.Helper()
	window, closeWindow := chromedp.NewContext(startChromium(t), chromedp.WithNewBrowserContext())
	cleanups = append(cleanups, closeWindow)
	must(t, chromedp.Do(window))
	return window
}

// idle are the windows that tests have finished with. A used one has its scripts compiled and its fonts loaded.
var idle []context.Context

// borrowWindow lends one until the test ends, and then clears what the site at root has stored.
func borrowWindow(t testing.TB, root string) context.Context {
	t.Helper()
	if len(idle) == 0 {
		idle = append(idle, newWindow(t))
	}
	window := idle[len(idle)-1]
	idle = idle[:len(idle)-1]
	t.Cleanup(func() {
		if t.Failed() {
			return // it may hang
		}
		ctx, cancel := context.WithTimeout(window, patience)
		defer cancel()
		must(t, chromedp.Do(ctx, chromedp.Navigate("about:blank")))
		_, err := chromedp.Call(ctx, storage.ClearDataForOrigin,
			storage.ClearDataForOriginParams{Origin: root, StorageTypes: "local_storage,indexeddb"})
		must(t, err)
		idle = append(idle, window)
	})
	return window
}

func TestAUsedWindowKeepsNothingOfTheLastTest(t *testing.T) {
	testSite(t).bothWays(t, func(t *testing.T, root string) {
		for _, name := range []string{"first", "second"} {
			t.Run(name, func(t *testing.T) {
				b := newTab(t, root)
				b.open("en/references.html")
				if kept := read[int](b, `localStorage.length + (await indexedDB.databases()).length`); kept > 0 {
					t.Errorf("%d things are stored", kept)
				}
				read[bool](b, `localStorage.a = 1, await new Promise((done) => indexedDB.open("a").onsuccess = done), true`)
			})
		}
	})
}
