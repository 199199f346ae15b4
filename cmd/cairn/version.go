package main

import (
	"cmp"
	"fmt"
	"runtime"
	"runtime/debug"
)

// The Makefile sets these.
var version, commit string

type versionCommand struct {
	Reporting `embed:""`
}

type build struct {
	Version  string `json:"version"`
	Commit   string `json:"commit"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func (c versionCommand) Run() error {
	b := build{
		Version: cmp.Or(version, "devel"), Commit: cmp.Or(commit, stampedCommit(), "unknown"),
		Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH,
	}
	return c.report(b, fmt.Sprintf("cairn %s, commit %s, %s, %s\n", b.Version, b.Commit, b.Go, b.Platform))
}

// stampedCommit is what a plain `go build` records.
func stampedCommit() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return setting.Value
			}
		}
	}
	return ""
}
