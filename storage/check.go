package storage

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"cairn/storage/integrity"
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

// blobFault is what a check found wrong with one blob.
type blobFault struct {
	id     blob.ID
	detail string
}

func (s *Store) checkBlobs(ctx context.Context, options CheckOptions, report *CheckReport) error {
	faults, err := s.findFaults(ctx, options.Deep, report)
	if err != nil {
		return err
	}
	if options.Repair {
		if _, err := s.runner.RunNow(ctx, integrity.RepairName, nil); err != nil {
			return err
		}
		if err := s.sites.AwaitCopies(ctx); err != nil {
			return err
		}
	}
	for _, fault := range faults {
		if err := s.reportFault(ctx, fault, options.Repair, report); err != nil {
			return err
		}
	}
	return nil
}

// findFaults checks every blob that something refers to. A blob that is known to be damaged is read in full even
// in a shallow check, which would otherwise report it as sound.
func (s *Store) findFaults(ctx context.Context, deep bool, report *CheckReport) (faults []blobFault, err error) {
	findings, err := s.keymap.Damages(ctx, blob.ID{}, time.Time{}, math.MaxInt32)
	if err != nil {
		return nil, err
	}
	known := make(map[blob.ID]bool, len(findings))
	for _, finding := range findings {
		known[finding.Blob] = true
	}
	for after := (blob.ID{}); ; {
		page, err := s.keymap.ReferencedBlobs(ctx, after, collectBatch)
		if err != nil || len(page) == 0 {
			return faults, err
		}
		for _, stored := range page {
			offset, fault := s.checkBlob(ctx, stored, deep || known[stored.ID])
			if errors.Is(fault, blob.ErrUnavailable) {
				return nil, fault
			}
			if fault != nil {
				s.noteDamage(ctx, stored.ID, offset, integrity.ByCheck, fault)
				faults = append(faults, blobFault{stored.ID, integrity.Describe(fault)})
			}
			report.Blobs++
			report.Bytes += stored.Size
			after = stored.ID
		}
	}
}

func (s *Store) checkBlob(ctx context.Context, stored blob.Blob, deep bool) (offset int64, fault error) {
	if deep {
		return s.integrity.Verify(ctx, stored)
	}
	return 0, s.blobs.CheckSize(ctx, stored)
}

// reportFault adds a problem for each version or part that uses the blob. A blob that was collected meanwhile has
// none.
func (s *Store) reportFault(ctx context.Context, fault blobFault, afterRepair bool, report *CheckReport) error {
	list := &report.Problems
	if afterRepair {
		repaired, why, err := s.repairOutcome(ctx, fault.id)
		if err != nil {
			return err
		}
		fault.detail += why
		if repaired {
			list = &report.Repaired
		}
	}
	holders, err := s.keymap.Affected(ctx, fault.id, math.MaxInt64)
	for _, holder := range holders {
		name := "version " + holder.VersionID()
		if holder.SoftDeleted {
			name = "soft-deleted " + name
		}
		if holder.Part > 0 {
			name = fmt.Sprintf("part %d of an unfinished upload", holder.Part)
		}
		*list = append(*list, Problem{Kind: "blob", Bucket: holder.Bucket, Key: holder.Key, Detail: name + ": " + fault.detail})
	}
	return err
}

// repairOutcome tells whether a blob is sound now. It reads the bytes to be sure, since the damage may never have
// reached the repair queue.
func (s *Store) repairOutcome(ctx context.Context, id blob.ID) (repaired bool, why string, err error) {
	failure, err := s.keymap.RepairFailure(ctx, id)
	if err != nil || failure != "" {
		return false, "; not repaired: " + failure, err
	}
	stored, err := s.keymap.ReferencedBlob(ctx, id)
	if stored == nil {
		return false, "", err
	}
	_, fault := s.integrity.Verify(ctx, *stored)
	return fault == nil, "", ctx.Err()
}
