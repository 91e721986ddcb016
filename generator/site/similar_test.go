package site

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"hashira/generator/address"
)

// A page's neighbours are in other files than its own record, which a preview does not read again.
func TestAPageIsRenewedWhenItsNeighboursChange(t *testing.T) {
	s := smallSite(t)
	s.Remember = true
	const path = "specimens/other.yaml"
	other := strings.Replace(strings.Replace(invented, "id: invented", "id: other", 1), "history: histories/a-1.csv", "", 1)
	row := func() string {
		_, section, _ := bytes.Cut(fileOf(t, planOf(t, s), "en/"+address.Specimen("invented/A-1")), []byte(`<section id="similar">`))
		_, after, _ := bytes.Cut(section, []byte(address.Specimen("other/A-1")))
		own, _, _ := bytes.Cut(after, []byte("\n"))
		return string(own)
	}
	row()
	for _, edit := range []struct{ content, want string }{
		{other, `>0.00<td><span class="mode flexure">`},
		{strings.NewReplacer("1600", "2000", "flexure", "shear").Replace(other), `>1.00<td><span class="mode shear">`},
	} {
		write(t, s, path, edit.content)
		if got := row(); !strings.Contains(got, edit.want) {
			t.Errorf("the neighbour is %q, want %q", got, edit.want)
		}
	}
	must(t, os.Remove(s.path(path)))
	if got := row(); got != "" {
		t.Errorf("a removed test is still listed: %q", got)
	}
}
