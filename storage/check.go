package storage

import (
	"context"
	"slices"

	"cairn/storage/internal/blob"
)

// CheckOptions says how far a check goes.
type CheckOptions struct {
	// Deep reads every byte against its checksum.
	Deep bool
	// Repair rebuilds what is derived: the indexes, usage and reference counts.
	// It also repairs damaged blobs from other sites.
	Repair bool
}

// CheckReport is what a check found.
type CheckReport struct {
	Problems []Problem `json:"problems"`
	// Repaired holds the problems that are gone.
	Repaired []Problem `json:"repaired,omitempty"`
	Blobs    int64     `json:"blobs"`
	Bytes    int64     `json:"bytes"`
}

// Check compares the tables with each other and with the files. It can run
// beside a server, and is for whoever runs Cairn: it asks no permission.
func (s *Store) Check(ctx context.Context, options CheckOptions) (CheckReport, error) {
	report := CheckReport{Problems: []Problem{}}
	found, err := s.keymap.Check(ctx)
	if err == nil && options.Repair && len(found) > 0 {
		found, report.Repaired, err = s.rebuild(ctx, found)
	}
	report.Problems = append(report.Problems, found...)
	if err != nil {
		return report, s.core.Explain(ctx, err)
	}
	if err := s.checkBlobs(ctx, options, &report); err != nil {
		return report, s.core.Explain(ctx, err)
	}
	for store := range s.blobs.All() {
		err := store.Walk(ctx, func(ids []blob.ID) error { return s.checkStrays(ctx, store, ids, &report) })
		if err != nil {
			return report, s.core.Explain(ctx, err)
		}
	}
	return report, nil
}

// rebuild recomputes the derived tables, and tells which of the problems found are left and which are gone.
func (s *Store) rebuild(ctx context.Context, found []Problem) (left, repaired []Problem, err error) {
	if err := s.keymap.Rebuild(ctx); err != nil {
		return nil, nil, err
	}
	left, err = s.keymap.Check(ctx)
	remains := make(map[Problem]bool, len(left))
	for _, problem := range left {
		remains[problem] = true
	}
	return left, slices.DeleteFunc(found, func(p Problem) bool { return remains[p] }), err
}

// checkStrays reports files that have no row. Nothing ever removes them: they
// may be the only copy of what a database restored from the past has forgotten.
func (s *Store) checkStrays(ctx context.Context, store blob.Backend, ids []blob.ID, report *CheckReport) error {
	unknown, err := s.keymap.UnknownBlobs(ctx, ids)
	for _, id := range unknown {
		if _, err := store.Measure(ctx, id); err == nil {
			report.Problems = append(report.Problems, Problem{Kind: "stray-file", Detail: store.Path(id) + " is unknown to the database"})
		}
	}
	return err
}
