package e2e_test

import (
	"encoding/json"
	"testing"

	"github.com/pquerna/otp"

	"cairn/e2e/harness"
)

func TestASecondFactorsLabelNamesTheSite(t *testing.T) {
	t.Parallel()
	accountAt := func(site *harness.Site) string {
		var factor struct{ URL string }
		harness.Must(t, json.Unmarshal([]byte(site.MustRun("user", "totp", "ada", "--json")), &factor))
		key, err := otp.NewKeyFromURL(factor.URL)
		harness.Must(t, err)
		if key.Issuer() != "Cairn" {
			t.Errorf("the issuer of %s is not Cairn", factor.URL)
		}
		return key.AccountName()
	}
	c, unnamed := openConsole(t, "--site-name", "east"), harness.NewSite(t)
	c.server.MustRun(addUserArgs("ada")...)
	unnamed.MustRun(addUserArgs("ada")...)
	if east, other := accountAt(c.server.Site), accountAt(unnamed); east != "ada (east)" || other == east || other == "ada" {
		t.Fatalf("the sites list her as %q and %q", east, other)
	}
	c.Visit(c.server.URL + "/account/second-factor")
	c.Expect("admin (east)")
	c.Inspect("enrol-label")
}
