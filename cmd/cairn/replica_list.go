package main

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/accounts"
)

type reportedSites struct {
	Bucket       string         `json:"bucket"`
	Role         string         `json:"role"`
	Epoch        int64          `json:"epoch,omitempty"`
	Primary      string         `json:"primary,omitempty"`
	AwaitsFormer bool           `json:"awaits_former_primary"`
	Tombstones   int64          `json:"tombstones"`
	HeldRemovals int64          `json:"held_removals"`
	SetAside     string         `json:"set_aside,omitempty"`
	Links        []reportedLink `json:"links"`
}

type reportedLink struct {
	Name       string    `json:"name"`
	Endpoint   string    `json:"endpoint"`
	Bucket     string    `json:"bucket"`
	Sync       bool      `json:"sync"`
	Plain      bool      `json:"plain"`
	HostStyle  bool      `json:"host_style"`
	Backlog    int64     `json:"backlog"`
	Failing    int64     `json:"failing"`
	LagSeconds float64   `json:"lag_seconds"`
	Heard      time.Time `json:"heard,omitzero"`
	Reconciled time.Time `json:"reconciled,omitzero"`
	Repaired   int64     `json:"repaired"`
	Error      string    `json:"error,omitempty"`
}

func reportSites(status storage.SiteStatus) reportedSites {
	reported := reportedSites{Bucket: status.Name, Role: "unlinked", Tombstones: status.Tombstones, HeldRemovals: status.HeldRemovals, Links: []reportedLink{}}
	if sites := status.Replication; sites != nil {
		reported.Role = "primary"
		reported.Epoch = sites.Term.Epoch()
		reported.AwaitsFormer = sites.Former != 0
		reported.SetAside = sites.SetAside
		if sites.Secondary {
			reported.Role = "secondary"
			reported.Primary = sites.Primary
		}
	}
	for _, link := range status.Links {
		reported.Links = append(reported.Links, reportedLink{
			Name: link.Name, Endpoint: link.Endpoint, Bucket: link.RemoteBucket, Sync: link.Sync, Plain: link.Plain, HostStyle: link.HostStyle,
			Backlog: link.Unsent.Changes, Failing: link.Unsent.Failing, LagSeconds: link.Lag.Seconds(),
			Heard: link.Heard.UTC(), Reconciled: link.Reconciled.UTC(), Repaired: link.Repaired, Error: link.Problem(),
		})
	}
	return reported
}

type replicaListCommand struct {
	Reporting `embed:""`
}

type linkedBuckets struct {
	Buckets []reportedSites `json:"buckets"`
}

func (c replicaListCommand) Run(ctx context.Context, location Location) error {
	return location.withExistingSite(ctx, func(s *site) error {
		statuses, err := s.store.Sites(ctx, accounts.Operator)
		if err != nil {
			return err
		}
		listed, described := []reportedSites{}, []string{}
		for _, status := range statuses {
			reported := reportSites(status)
			listed = append(listed, reported)
			described = append(described, reported.describe())
		}
		return c.report(linkedBuckets{listed}, cmp.Or(strings.Join(described, "\n"), "No bucket is linked to another site.\n"))
	})
}

func (r reportedSites) describe() string {
	text := fmt.Sprintf("%s: %s, epoch %d, tombstones %d\n", r.Bucket, r.Role, r.Epoch, r.Tombstones)
	if r.Primary != "" {
		text += "Its primary is " + r.Primary + ".\n"
	}
	if r.AwaitsFormer {
		text += "It waits for its former primary: add a link to that, or run cairn replica forget-former.\n"
	}
	if r.HeldRemovals > 0 {
		text += fmt.Sprintf("Removals that wait for the owner, in the console: %d.\n", r.HeldRemovals)
	}
	if r.SetAside != "" {
		text += "Versions were set aside in " + r.SetAside + ".\n"
	}
	if len(r.Links) == 0 {
		return text
	}
	rows := [][]string{{"LINK", "TO", "KIND", "BACKLOG", "LAG", "RECONCILED", "ERROR"}}
	for _, link := range r.Links {
		rows = append(rows, link.cells())
	}
	return text + inColumns(rows)
}

func (l reportedLink) cells() []string {
	kind, reconciled := "background", "not yet"
	if l.Sync {
		kind = "synchronous"
	}
	if l.Plain {
		kind += ", plain"
	}
	if l.HostStyle {
		kind += ", host-style"
	}
	if !l.Reconciled.IsZero() {
		reconciled = l.Reconciled.Format(time.RFC3339)
	}
	return []string{
		l.Name, l.Endpoint + "/" + l.Bucket, kind, strconv.FormatInt(l.Backlog, 10), fmt.Sprintf("%.0fs", l.LagSeconds), reconciled,
		strings.Join(strings.Fields(l.Error), " "),
	}
}
