package blob

import "io"

// Admission keeps blobs from filling the local disk.
type Admission interface {
	// Admit refuses a blob at once, or returns a stream that fails if room runs out.
	// A size of 0 is unknown.
	Admit(content io.Reader, size int64) (io.ReadCloser, error)
}

func (s *Stores) admit(content io.Reader, size int64) (io.ReadCloser, error) {
	if s.Admission == nil {
		return io.NopCloser(content), nil
	}
	return s.Admission.Admit(content, size)
}
