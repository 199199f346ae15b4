package e2e_test

import (
	"testing"

	"cairn/e2e/browser"
	"cairn/e2e/harness"
)

func TestFormsAndErrorsSayHowToRepairThem(t *testing.T) {
	t.Parallel()
	server := harness.Start(t)
	c := console{Browser: browser.New(t), t: t, server: server}
	c.AllowError("status of 400")
	c.AllowError("status of 404")
	c.Visit(server.SetupLink)
	c.Fill("name", "not/a name")
	c.Fill("email", "admin@example.com")
	c.Fill("password", adminPassword)
	c.Open("Create account")
	c.WaitFor("[name=name][aria-invalid]")
	c.Inspect("setup")
	c.Fill("name", "admin")
	c.Fill("password", adminPassword)
	c.Open("Create account", "New bucket")

	c.Fill("name", "a..b")
	c.Open("Create bucket")
	c.Expect("name is not valid")
	c.Inspect("new-bucket")
	c.Fill("name", "photos")
	c.Open("Create bucket", "New folder")

	c.Fill("name", "/")
	c.Open("Create folder")
	c.Expect("needs a name")
	c.Inspect("new-folder")

	c.Visit(server.URL + "/buckets/photos/object?key=missing")
	c.Expect("Not found")
	c.Inspect("error")
}
