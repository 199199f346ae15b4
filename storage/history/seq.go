// Package history holds the rules for one key's versions. It does no I/O: the
// write path loads a Head, asks for a Change, and stores it.
package history

import (
	"bytes"
	"database/sql/driver"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/google/uuid"
)

// Seq is a position in a key's history: microseconds since 1970, a tag of the
// site that wrote it, and random bits. Bytewise order is history order.
type Seq [16]byte

// errBadSeq reports text that is not a sequencer.
var errBadSeq = errors.New("not a version id")

// First returns the lowest position at t.
func First(t time.Time) Seq {
	var s Seq
	binary.BigEndian.PutUint64(s[:], uint64(max(t.UnixMicro(), 0)))
	return s
}

// Last returns the highest position at t.
func Last(t time.Time) Seq {
	s := First(t)
	copy(s[8:], End[8:])
	return s
}

// End lies above every real position.
var End = Seq(bytes.Repeat([]byte{0xff}, len(Seq{})))

// ParseSeq reads the form that String writes.
func ParseSeq(text string) (Seq, error) {
	var s Seq
	if len(text) != hex.EncodedLen(len(s)) || text != strings.ToLower(text) {
		return Seq{}, errBadSeq
	}
	if _, err := hex.Decode(s[:], []byte(text)); err != nil || s.IsZero() {
		return Seq{}, errBadSeq
	}
	return s, nil
}

func (s Seq) String() string { return hex.EncodeToString(s[:]) }

// Time is when the entry at this position was written.
func (s Seq) Time() time.Time {
	return time.UnixMicro(int64(binary.BigEndian.Uint64(s[:]))).UTC()
}

// Nudged returns a new position slightly above s, with the same time.
func (s Seq) Nudged() Seq {
	binary.BigEndian.PutUint64(s[8:], binary.BigEndian.Uint64(s[8:])+1+rand.Uint64N(1<<24))
	return s
}

// OrLowest returns the lowest position that is not zero in place of the zero one, which is stored as NULL.
func (s Seq) OrLowest() Seq {
	if s.IsZero() {
		s[len(s)-1] = 1
	}
	return s
}

// IsZero reports the absence of a position.
func (s Seq) IsZero() bool { return s == Seq{} }

// Compare orders two positions, oldest first.
func (s Seq) Compare(other Seq) int { return bytes.Compare(s[:], other[:]) }

// After reports whether s is newer than other.
func (s Seq) After(other Seq) bool { return s.Compare(other) > 0 }

// MarshalText writes the form that String does.
func (s Seq) MarshalText() ([]byte, error) { return hex.AppendEncode(nil, s[:]), nil }

// UnmarshalText reads what MarshalText wrote, the zero position too.
func (s *Seq) UnmarshalText(text []byte) error {
	if len(text) != hex.EncodedLen(len(s)) {
		return errBadSeq
	}
	_, err := hex.Decode(s[:], text)
	return err
}

// MarshalBinary returns the position's bytes. Gob would otherwise write them one by one.
func (s Seq) MarshalBinary() ([]byte, error) { return s[:], nil }

// UnmarshalBinary reads what MarshalBinary wrote.
func (s *Seq) UnmarshalBinary(data []byte) error {
	if len(data) != len(s) {
		return errBadSeq
	}
	*s = Seq(data)
	return nil
}

// Value writes the position as a uuid.
func (s Seq) Value() (driver.Value, error) { return s.String(), nil }

// Scan reads a uuid; NULL is the zero position.
func (s *Seq) Scan(source any) error {
	*s = Seq{}
	if source == nil {
		return nil
	}
	text, ok := source.([]byte)
	if !ok {
		return fmt.Errorf("cannot read %v as a sequencer", source)
	}
	id, err := uuid.ParseBytes(text)
	*s = Seq(id)
	return err
}

// Clock issues positions for one site.
type Clock struct {
	Now  func() time.Time
	Site uint32
}

// Next returns a position at the present time, or just past floor if the clock
// has stepped back behind it.
func (c Clock) Next(floor Seq) Seq {
	now := c.Now()
	if !First(now).After(floor) {
		now = floor.Time().Add(time.Microsecond)
	}
	return c.At(now)
}

// At returns a new position at a given time.
func (c Clock) At(t time.Time) Seq {
	s := First(t)
	binary.BigEndian.PutUint32(s[8:], c.Site)
	binary.BigEndian.PutUint32(s[12:], rand.Uint32())
	return s
}
