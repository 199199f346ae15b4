package e2e_test

import "testing"

func TestWrongCallsExitWithTwo(t *testing.T) {
	t.Parallel()
	site, _ := absentSite(t)
	for cause, args := range map[string][]string{
		"frobnicate":            {"frobnicate"},
		"--nonsense":            {"serve", "--nonsense"},
		"HOST:PORT":             {"serve", "--listen", "8080"},
		"--s3-domain":           {"serve", "--s3-domain", "s3.example.com:9000"},
		"--s3-url":              {"serve", "--s3-url", "https://example.com/s3"},
		"--tls-key":             {"serve", "--tls-cert", "cert.pem"},
		"10.0.0.0/8":            {"serve", "--trusted-proxies", "::1,everyone"},
		"above zero":            {"serve", "--stall-timeout", "0s"},
		"32MiB":                 {"serve", "--scrub-rate", "50"},
		"needs a unit":          {"serve", "--max-wait", "5"},
		"cairn job show --help": {"job", "show"},
		"--email":               {"user", "add", "ada"},
		"--data":                addUserArgs("ada", "--data", ""),
	} {
		wantFailure(t, site.Run(args...), 2, cause)
	}
}

func TestUserAddRefusesAnEmptyPassword(t *testing.T) {
	t.Parallel()
	site, parent := absentSite(t)
	wantUntouchedRefusal(t, site, parent, "held no password", addUserArgs("ada", "--password-stdin")...)
}
