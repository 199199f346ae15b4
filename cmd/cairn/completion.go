package main

import (
	"embed"
	"os"
)

// Each script calls cairn with the typed line in COMP_LINE, which main answers.
//
//go:embed completion
var completionScripts embed.FS

type completionCommand struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"bash, zsh or fish."`
}

func (c completionCommand) Run() error {
	script, err := completionScripts.ReadFile("completion/cairn." + c.Shell)
	if err != nil {
		return err
	}
	_, err = os.Stdout.Write(script)
	return err
}
