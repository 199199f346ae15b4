package main

import (
	"encoding/json"
	"fmt"
	"os"
)

// Reporting holds the flag of every command that reports.
type Reporting struct {
	JSON bool `help:"Print the result as JSON."`
}

// report prints a result for programs or for people.
func (r Reporting) report(result any, text string) error {
	if !r.JSON {
		_, err := fmt.Print(text)
		return err
	}
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}
