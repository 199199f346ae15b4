package main

import (
	"errors"
	"regexp"
)

// MetricsFlags open /metrics to a scraper.
type MetricsFlags struct {
	MetricsToken string `placeholder:"TOKEN" help:"Bearer token that may read /metrics. Without it, only a signed-in admin may. Prefer the variable, which other users cannot see."`
}

var tokenPattern = regexp.MustCompile(`^[!-~]{16,}$`)

func (f MetricsFlags) validate() error {
	if f.MetricsToken != "" && !tokenPattern.MatchString(f.MetricsToken) {
		return errors.New("--metrics-token needs 16 or more ASCII characters and no space, such as the output of: openssl rand -hex 16")
	}
	return nil
}
