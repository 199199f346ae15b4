package storage

import (
	"fmt"
	"io"
	"time"

	"cairn/storage/errs"
)

const (
	// transferClaim is set aside for each upload in flight: what it may have read, but not yet written.
	transferClaim = 256 << 10
	// rowsEstimate is generous for the rows of a version whose bytes lie in the database.
	rowsEstimate = 16 << 10

	// The disks are measured again after so many bytes or so much time, since others write to them too.
	measureAfterBytes = 4 << 20
	measureAfterTime  = 100 * time.Millisecond
)

const fullDiskRemedy = "reading, deleting and purging still work, so purge what is not needed, or ask an admin to make room"

// admit refuses bytes that would take a disk into its reserve.
func (r *reserve) admit(bytes int64) error {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if bytes <= r.allowance && time.Since(r.measured) < measureAfterTime {
		r.allowance -= bytes
		return nil
	}
	r.allowance = 0
	allowance := int64(measureAfterBytes)
	for _, status := range r.measure() {
		// Content that needs no transfer leaves room for one, so that all kinds are refused at the same level.
		left := status.Room() - max(r.transfers, 1)*transferClaim - bytes
		if left < 0 {
			r.refused = time.Now()
			return refusalFor(status)
		}
		allowance = min(allowance, left)
	}
	r.allowance = allowance
	r.measured = time.Now()
	return nil
}

// refusalFor returns the error for a full disk. It names no path or figure, since anyone who may write gets to see
// it.
func refusalFor(status DiskStatus) error {
	if status.OutOfInodes() {
		return fmt.Errorf("%w: the disk of the %s has too many files (inodes); %s", errs.DiskFull, status.Use, fullDiskRemedy)
	}
	return fmt.Errorf("%w: this would use the reserve on the disk of the %s; %s", errs.DiskFull, status.Use, fullDiskRemedy)
}

// AdmitRows implements keymap.Disk.
func (r *reserve) AdmitRows() error { return r.admit(rowsEstimate) }

// admitSize refuses a blob of known size before any of it is read. It takes nothing: the bytes are counted as they come.
func (r *reserve) admitSize(size int64) error {
	if size < transferClaim {
		return nil
	}
	for _, status := range r.measure() {
		if status.Use == BlobDisk && size > status.Room() {
			r.noteRefusal()
			return refusalFor(status)
		}
	}
	return nil
}

// Admit implements blob.Admission.
func (r *reserve) Admit(content io.Reader, size int64) (io.ReadCloser, error) {
	if err := r.admitSize(size); err != nil {
		return nil, err
	}
	r.countTransfers(1)
	return &transfer{content: content, reserve: r}, nil
}

func (r *reserve) countTransfers(change int64) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.transfers += change
	if change > 0 {
		r.allowance -= transferClaim
	}
}

// transfer is a stream on its way to a blob store. It fails when the disk reaches its reserve.
type transfer struct {
	content io.Reader
	reserve *reserve
}

func (t *transfer) Read(buffer []byte) (int, error) {
	n, err := t.content.Read(buffer)
	if refusal := t.reserve.admit(int64(n)); refusal != nil {
		return 0, refusal
	}
	return n, err
}

func (t *transfer) Close() error {
	t.reserve.countTransfers(-1)
	return nil
}
