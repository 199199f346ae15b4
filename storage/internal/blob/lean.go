package blob

import (
	"crypto/md5"
	"hash/crc32"
	"io"
	"sync"

	"golang.org/x/sync/semaphore"
)

const (
	// fastTransfers is how many transfers may each hold about a block. It takes no more to keep every core busy.
	fastTransfers = 32
	// pieceSize is all that each further transfer holds. It divides BlockSize.
	pieceSize = 128 << 10
)

var (
	fast   = semaphore.NewWeighted(fastTransfers)
	pieces = sync.Pool{New: func() any { return new([pieceSize]byte) }}
)

// copyLean is copyAndDigest in one small buffer.
func copyLean(to io.Writer, from io.Reader) (digest Digest, err error) {
	buffer, hash := pieces.Get().(*[pieceSize]byte), md5.New()
	defer pieces.Put(buffer)
	for ended := false; !ended; {
		var piece []byte
		if piece, ended, err = Fill(from, buffer[:]); err != nil {
			return digest, err
		}
		digest.add(piece)
		hash.Write(piece)
		if _, err = to.Write(piece); err != nil {
			return digest, err
		}
	}
	digest.MD5 = [md5.Size]byte(hash.Sum(nil))
	return digest, nil
}

// survey is a block that passed its checksum, with the CRC that it had reached after each piece.
type survey struct {
	passed bool
	block  int64
	crcs   [BlockSize/pieceSize + 1]uint32
}

// loadPiece is load for a buffer that cannot hold a block. It reads the block once to
// verify it, and then a piece at a time, which must be the same as the first time.
func (r *Reader) loadPiece(index int64) error {
	r.block = nil
	start := index * pieceSize
	block, place := start/BlockSize, start%BlockSize/pieceSize
	if !r.survey.passed || r.survey.block != block {
		if err := r.surveyBlock(block); err != nil {
			return err
		}
	}
	piece, err := r.fill(start)
	if err != nil {
		return err
	}
	if crc32.Update(r.survey.crcs[place], castagnoli, piece) != r.survey.crcs[place+1] {
		return r.mismatch(block)
	}
	r.block, r.index = piece, index
	return nil
}

func (r *Reader) surveyBlock(block int64) error {
	*r.survey = survey{block: block}
	var crc uint32
	for place, start := 1, block*BlockSize; start < min((block+1)*BlockSize, r.blob.Size); place, start = place+1, start+pieceSize {
		piece, err := r.fill(start)
		if err != nil {
			return err
		}
		crc = crc32.Update(crc, castagnoli, piece)
		r.survey.crcs[place] = crc
	}
	err := r.compare(block, crc)
	r.survey.passed = err == nil
	return err
}
