package accounts

import (
	"context"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"
)

const (
	minPasswordLength = 10
	maxPasswordLength = 256
	saltSize          = 16
	digestSize        = 32
	costFormat        = "$argon2id$v=19$m=%d,t=%d,p=%d"
)

// cost is stored with each hash, so it can be raised without locking anyone out.
type cost struct {
	memoryKiB, passes uint32
	lanes             uint8
}

var currentCost = cost{memoryKiB: 19 << 10, passes: 2, lanes: 1}

// hashingSlot lets one hash run at a time: each takes 19 MiB, and anyone can ask for one.
var hashingSlot = make(chan struct{}, 1)

var errDamagedHash = errors.New("the stored password hash is damaged")

func (c cost) digest(ctx context.Context, password string, salt []byte) ([]byte, error) {
	select {
	case hashingSlot <- struct{}{}:
		defer func() { <-hashingSlot }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// Normalise the password, because keyboards differ in whether they send an accented letter as one code
	// point or two.
	return argon2.IDKey([]byte(norm.NFC.String(password)), salt, c.passes, c.memoryKiB, c.lanes, digestSize), nil
}

// hashPassword returns a PHC string.
func hashPassword(ctx context.Context, password string) (string, error) {
	if length := utf8.RuneCountInString(password); length < minPasswordLength || length > maxPasswordLength {
		return "", ErrInvalidPassword
	}
	return saltAndHash(ctx, password)
}

func saltAndHash(ctx context.Context, password string) (string, error) {
	salt := randomBytes(saltSize)
	digest, err := currentCost.digest(ctx, password, salt)
	if err != nil {
		return "", err
	}
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf(costFormat+"$%s$%s",
		currentCost.memoryKiB, currentCost.passes, currentCost.lanes, encode(salt), encode(digest)), nil
}

// passwordMatches takes as long for an empty hash as for a real one, so that
// its timing does not tell which users exist.
func passwordMatches(ctx context.Context, hash, password string) (bool, error) {
	if hash == "" {
		_, err := currentCost.digest(ctx, password, make([]byte, saltSize))
		return false, err
	}
	stored, salt, want, err := parseHash(hash)
	if err != nil {
		return false, err
	}
	got, err := stored.digest(ctx, password, salt)
	return err == nil && subtle.ConstantTimeCompare(got, want) == 1, err
}

func parseHash(hash string) (stored cost, salt, digest []byte, err error) {
	fields := strings.Split(hash, "$")
	_, err = fmt.Sscanf(hash, costFormat, &stored.memoryKiB, &stored.passes, &stored.lanes)
	if err != nil || len(fields) != 6 || stored.passes == 0 || stored.lanes == 0 {
		return cost{}, nil, nil, errDamagedHash
	}
	salt, saltErr := base64.RawStdEncoding.DecodeString(fields[4])
	digest, digestErr := base64.RawStdEncoding.DecodeString(fields[5])
	if saltErr != nil || digestErr != nil {
		return cost{}, nil, nil, errDamagedHash
	}
	return stored, salt, digest, nil
}
