// Package e2e_test drives the built binary as its users do.
package e2e_test

import (
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestMain(m *testing.M) { harness.Main(m, browser.Stop) }
