package release

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"hashira/generator/fixture"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func run(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	command := exec.Command(program, args...)
	command.Dir, command.Env = dir, env
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %v: %v\n%s", program, args, err, out)
	}
	return string(out)
}

// offline keeps the program from downloading the data sets.
func offline(t *testing.T, env ...string) []string {
	return append(env, "LC_ALL=C", "HASHIRA_DATASETS="+filepath.Join(t.TempDir(), "none"))
}

func initAndBuild(t *testing.T, program string, env []string) {
	t.Helper()
	dir := t.TempDir()
	run(t, dir, env, program, "init", "柱 report")
	if out := run(t, filepath.Join(dir, "柱 report"), env, program, "build"); !strings.Contains(out, "40 specimens") {
		t.Error(out)
	}
	for _, file := range []string{"ja/4-5.html", "assets/echarts.js"} {
		if info, err := os.Stat(filepath.Join(dir, "柱 report", "public", file)); err != nil || info.Size() < 10_000 {
			t.Errorf("%s: %v", file, err)
		}
	}
}

// These build the last commit, not the working tree.
func TestInstalledFromGitAndFromDist(t *testing.T) {
	fixture.Slow(t)
	if _, err := os.Stat(fixture.Root(t, ".git")); err != nil {
		fixture.Missing(t, "a git checkout")
	}
	clone, bin := t.TempDir(), t.TempDir()
	run(t, "", nil, "git", "clone", "--quiet", "file://"+filepath.ToSlash(fixture.Root(t)), clone)
	run(t, clone, append(os.Environ(), "GOBIN="+bin), "go", "install", "-trimpath", ".")
	run(t, clone, nil, "make", "dist", "PLATFORMS="+runtime.GOOS+"/"+runtime.GOARCH)
	single := filepath.Join(bin, "single")
	must(t, os.Rename(filepath.Join(clone, "dist", "hashira-"+runtime.GOOS+"-"+runtime.GOARCH), single))
	must(t, os.RemoveAll(clone))

	initAndBuild(t, filepath.Join(bin, "hashira"), offline(t, os.Environ()...))

	// With no PATH and an empty home, the single file has only what it carries.
	home := t.TempDir()
	bare := offline(t, "HOME="+home)
	initAndBuild(t, single, bare)
	if fetched, _ := os.ReadDir(home); len(fetched) > 0 {
		t.Errorf("the single file fetched %v", fetched)
	}
	licences := run(t, "", bare, single, "licences")
	for _, part := range []string{"echarts@", "temml@", "github.com/yuin/goldmark@", "gopkg.in/yaml.v3@", "The Go Authors"} {
		if !strings.Contains(licences, part) {
			t.Errorf("no licence of %s", part)
		}
	}
}

func digest(t *testing.T, dir string) string {
	t.Helper()
	hash := sha256.New()
	must(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, path))
		fmt.Fprintf(hash, "%s %d %s", path, len(data), data)
		return err
	}))
	return fmt.Sprintf("%x", hash.Sum(nil))
}

func TestBuildKilledAtRandomMomentsLeavesAWholeSite(t *testing.T) {
	fixture.Slow(t)
	dir, env := t.TempDir(), offline(t, os.Environ()...)
	program, public := filepath.Join(t.TempDir(), "hashira"), filepath.Join(dir, "public")
	run(t, fixture.Root(t), nil, "go", "build", "-trimpath", "-o", program, ".")
	must(t, os.CopyFS(filepath.Join(dir, "specimens"), os.DirFS(fixture.Root(t, "specimens"))))
	// Chapters are computed before anything is written, so one will do.
	must(t, os.CopyFS(filepath.Join(dir, "content"), fstest.MapFS{"en/one.md": {Data: []byte("# One\n")}}))
	must(t, os.MkdirAll(public, 0o755))
	must(t, os.WriteFile(filepath.Join(public, "CNAME"), []byte("columns.example.org\n"), 0o644))

	// The title is on every page, so the two editions differ throughout.
	choose := func(edition int) {
		must(t, os.WriteFile(filepath.Join(dir, "site.yaml"), fmt.Appendf(nil, "title: Edition %d\ndatasets: []\n", edition), 0o644))
	}
	editions := map[string]int{}
	for edition := range 2 {
		choose(edition)
		run(t, dir, env, program, "build")
		editions[digest(t, public)] = edition
	}

	random, shown, caughtWriting := rand.New(rand.NewPCG(1, 0)), 1, 0
	for round := range 16 {
		choose(1 - shown)
		if killWhileWriting(t, exec.Command(program, "build"), dir, env, time.Duration(random.IntN(1<<(round%8+1)))*time.Millisecond) {
			caughtWriting++
		}
		var whole bool
		if shown, whole = editions[digest(t, public)]; !whole {
			t.Fatalf("round %d left a site that is neither the old nor the new one", round)
		}
	}
	if caughtWriting == 0 {
		t.Error("no build was killed while it was writing")
	}
	run(t, dir, env, program, "build")
	if left, _ := filepath.Glob(filepath.Join(dir, ".public*")); len(left) > 0 {
		t.Errorf("a later build left %v", left)
	}
}

// killWhileWriting kills a build some time after it starts to write, and reports whether that cut it short.
func killWhileWriting(t *testing.T, build *exec.Cmd, dir string, env []string, after time.Duration) bool {
	lock := filepath.Join(dir, ".public.hashira.lock")
	_ = os.Remove(lock) // the last victim's; what it staged stays, for this build to cope with
	build.Dir, build.Env = dir, env
	must(t, build.Start())
	ended := make(chan error, 1)
	go func() { ended <- build.Wait() }()
	for len(ended) == 0 {
		if _, err := os.Stat(lock); err == nil {
			time.Sleep(after)
			_ = build.Process.Kill() // it may have finished
			break
		}
		time.Sleep(time.Millisecond)
	}
	if err := <-ended; err != nil && build.ProcessState.Exited() {
		t.Fatalf("the build after a killed one failed: %v", err)
	}
	return !build.ProcessState.Exited()
}
