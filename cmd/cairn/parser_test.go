package main

import (
	"strings"
	"testing"
	"time"
)

func TestFlagsTakeValuesAsPeopleTypeThem(t *testing.T) {
	var cli commandLine
	_, err := newParser(&cli).Parse([]string{"serve", "--scrub-rate", "1,5 GB", "--reap-threshold", "50,000", "--key-rate", " 2 000 ", "--max-wait", "2 minutes"})
	if s := cli.Serve; err != nil || s.ScrubRate != 15e8 || s.ReapThreshold != 50_000 || s.KeyRate != 2000 || s.MaxWait != 2*time.Minute {
		t.Errorf("serve reads %+v, %v", s, err)
	}
	if _, err := newParser(&cli).Parse([]string{"reap", "--dry-run", "--bucket", " photos\t"}); err != nil || cli.Reap.Bucket != "photos" {
		t.Errorf("reap reads %q, %v", cli.Reap.Bucket, err)
	}
}

func TestAnUnclearFlagIsRefusedWithItsCause(t *testing.T) {
	for cause, args := range map[string][]string{
		"write 1500 or 1.5": {"serve", "--scrub-rate", "1,500 GB"},
		"needs a unit":      {"serve", "--reap-every", "30"},
		"whole number":      {"serve", "--max-requests", "1,5"},
		"the name is empty": {"reap", "--dry-run", "--bucket", " "}, // It must not come to mean every bucket.
	} {
		if _, err := newParser(&commandLine{}).Parse(args); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, want %q", args, err, cause)
		}
	}
}
