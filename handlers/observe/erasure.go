package observe

import (
	"context"
	"math"

	"cairn/storage"
	"cairn/storage/accounts"
)

func reportErasure(ctx context.Context, store *storage.Store, r report, usage storage.Usage) error {
	r.gauge("soft_deleted_versions", "Versions that have left their history and can still be recovered.", usage.SoftDeleted)
	r.gauge("soft_deleted_bytes", "Size of the soft-deleted versions.", usage.SoftDeletedBytes)
	status, err := store.ErasureStatus(ctx, accounts.Operator)
	if err != nil {
		return err
	}
	for _, reason := range []storage.ErasureReason{storage.PeriodEnded, storage.OnRequest, storage.LowDisk, storage.OverQuota} {
		erased := status.Erased[reason]
		r.counter("erased_versions_total", "Soft-deleted versions that have been erased.", erased.Files, "reason", string(reason))
		r.counter("erased_bytes_total", "Size of the versions that have been erased.", erased.Bytes, "reason", string(reason))
	}
	r.gauge("erasure_hold_seconds", "How much longer Cairn must run before it erases by age again, or 0.", int64(math.Ceil(status.HoldLeft.Seconds())))
	r.flag("erasure_protection", "Whether a low disk leaves protected content alone.", status.Protects)
	return nil
}
