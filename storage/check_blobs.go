package storage

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"cairn/storage/integrity"
	"cairn/storage/internal/blob"
)

// blobFault is what a check found wrong with one blob.
type blobFault struct {
	id     blob.ID
	detail string
}

func (s *Store) checkBlobs(ctx context.Context, options CheckOptions, report *CheckReport) error {
	faults, err := s.findFaults(ctx, options.Deep, report)
	if err == nil && options.Repair {
		_, err = s.runner.RunNow(ctx, integrity.RepairName, nil)
	}
	if err == nil && options.Repair {
		err = s.sites.AwaitCopies(ctx)
	}
	for i := 0; i < len(faults) && err == nil; i++ {
		err = s.reportFault(ctx, faults[i], options.Repair, report)
	}
	return err
}

// findFaults reads a blob that is known to be damaged even in a shallow check, which must not call it sound.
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
			if offset, fault := s.checkBlob(ctx, stored, deep || known[stored.ID]); errors.Is(fault, blob.ErrUnavailable) {
				return nil, fault
			} else if fault != nil {
				s.noteDamage(ctx, stored.ID, offset, integrity.ByCheck, fault)
				faults = append(faults, blobFault{stored.ID, integrity.Describe(fault)})
			}
			report.Blobs, report.Bytes, after = report.Blobs+1, report.Bytes+stored.Size, stored.ID
		}
	}
}

func (s *Store) checkBlob(ctx context.Context, stored blob.Blob, deep bool) (offset int64, fault error) {
	if deep {
		return s.integrity.Verify(ctx, stored)
	}
	return 0, s.blobs.CheckSize(ctx, stored)
}

// reportFault names each holder of the blob. One that was collected meanwhile has none.
func (s *Store) reportFault(ctx context.Context, fault blobFault, afterRepair bool, report *CheckReport) error {
	list := &report.Problems
	if afterRepair {
		mended, why, err := s.repairOutcome(ctx, fault.id)
		if err != nil {
			return err
		}
		if fault.detail += why; mended {
			list = &report.Repaired
		}
	}
	holders, err := s.keymap.Affected(ctx, fault.id, math.MaxInt64)
	for _, holder := range holders {
		name := "version " + holder.VersionID()
		if holder.Part > 0 {
			name = fmt.Sprintf("part %d of an unfinished upload", holder.Part)
		}
		*list = append(*list, Problem{Kind: "blob", Bucket: holder.Bucket, Key: holder.Key, Detail: name + ": " + fault.detail})
	}
	return err
}

// repairOutcome trusts only the bytes, since the damage may never have reached the queue.
func (s *Store) repairOutcome(ctx context.Context, id blob.ID) (mended bool, why string, err error) {
	failure, err := s.keymap.RepairFailure(ctx, id)
	if err != nil || failure != "" {
		return false, "; not mended: " + failure, err
	}
	stored, err := s.keymap.ReferencedBlob(ctx, id)
	if stored == nil {
		return false, "", err
	}
	_, fault := s.integrity.Verify(ctx, *stored)
	return fault == nil, "", ctx.Err()
}
