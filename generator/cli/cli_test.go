package cli

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"hashira/generator/fixture"
)

// starterVariable tells the test binary, when it runs as hashira, where the checkout is.
const starterVariable = "HASHIRA_TEST_STARTER"

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"hashira": func() {
		os.Exit(Run(os.DirFS(os.Getenv(starterVariable)), os.Args[1:], os.Stdout, os.Stderr))
	}})
}

// No script reaches a public host: these are pointed at a folder that does not exist, and all at a mirror on loopback.
func TestScripts(t *testing.T) { runScripts(t, "testdata", filepath.Join(t.TempDir(), "no-datasets")) }

func TestScriptsWithTheDataSets(t *testing.T) {
	fixture.Slow(t)
	runScripts(t, "testdata/datasets", fixture.Shared(t, "datasets"))
}

func runScripts(t *testing.T, dir, datasets string) {
	cache, err := os.UserCacheDir()
	if err != nil {
		t.Fatal(err)
	}
	nowhere := httptest.NewServer(nil)
	nowhere.Close()
	testscript.Run(t, testscript.Params{
		Dir: dir,
		Setup: func(env *testscript.Env) error {
			env.Setenv(starterVariable, fixture.Root(t))
			env.Setenv("XDG_CACHE_HOME", cache)
			env.Setenv("HASHIRA_DATASETS", datasets)
			env.Setenv("HASHIRA_DOWNLOADS", filepath.Join(env.WorkDir, "downloads"))
			env.Setenv("HASHIRA_MIRROR", nowhere.URL)
			env.Setenv("LANG", "C")
			env.Setenv("GOGC", os.Getenv("GOGC"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"awaits": awaits, "exits": exits, "mirror": mirror, "replace": replace,
		},
	})
}

// exits CODE PROGRAM ARG... runs a program that must end with that code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
		code = exit.ExitCode()
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// replace FILE OLD NEW edits a file.
func replace(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	if !strings.Contains(text, args[1]) {
		ts.Fatalf("no %q in %s", args[1], args[0])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Replace(text, args[1], args[2], 1)), 0o644))
}

// mirror FOLDER N serves N requests from a copy of the data sets, and then limits the rate for an hour.
func mirror(ts *testscript.TestScript, _ bool, args []string) {
	allowed, err := strconv.ParseInt(args[1], 10, 64)
	ts.Check(err)
	var requests atomic.Int64
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1) > allowed {
			w.Header().Set("Retry-After", "3600")
			w.WriteHeader(http.StatusTooManyRequests)
			return
		}
		for _, dir := range []string{"aci369", "peer", "peer/histories"} {
			data, _ := os.ReadFile(filepath.Join(args[0], dir, path.Base(r.URL.Path))) // it is in one of them
			_, _ = w.Write(data)
		}
	}))
	ts.Defer(server.Close)
	ts.Setenv("HASHIRA_MIRROR", server.URL)
}

// awaits FILE TEXT waits until a program in the background has written the text.
func awaits(ts *testscript.TestScript, _ bool, args []string) {
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		if data, _ := os.ReadFile(ts.MkAbs(args[0])); strings.Contains(string(data), args[1]) {
			return
		}
	}
	ts.Fatalf("waited in vain for %q in %s", args[1], args[0])
}
