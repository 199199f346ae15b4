package accounts

import (
	"bytes"
	"encoding/hex"
	"errors"
	"strings"
	"testing"
)

// keyOfOnesID is the id of the key whose every byte is 0x11. The first release's backups name that key's file so.
const keyOfOnesID = "71e40c695444180f"

func serviceWithKey(t *testing.T, everyByte byte) *Service {
	t.Helper()
	secrets, err := newSealer(bytes.Repeat([]byte{everyByte}, masterKeySize))
	if err != nil {
		t.Fatal(err)
	}
	return &Service{secrets: secrets}
}

func TestASealedSecretNamesItsKeyAndOpensOnlyInItsRow(t *testing.T) {
	service := serviceWithKey(t, 0x11)
	sealed := service.Seal("link 7", "the secret")
	if keyID, _, _ := splitSealed(sealed); hex.EncodeToString(keyID) != keyOfOnesID {
		t.Errorf("the secret names the key %x, want %s", keyID, keyOfOnesID)
	}
	if key, err := ParseSiteKey([]byte(strings.Repeat("11", masterKeySize))); err != nil || key.ID() != keyOfOnesID {
		t.Errorf("the key file has the id %s (%v), want %s", key.ID(), err, keyOfOnesID)
	}
	if secret, err := service.Unseal("link 7", sealed); err != nil || secret != "the secret" {
		t.Errorf("the secret opens as %q, %v", secret, err)
	}
	if _, err := service.Unseal("link 8", sealed); err == nil {
		t.Error("the secret opens in another row")
	}
	for length := range len(sealed) {
		if _, err := service.Unseal("link 7", sealed[:length]); err == nil {
			t.Errorf("the secret's first %d bytes open", length)
		}
	}
}

func TestASecretOfAnotherKeyIsRefusedWithBothIDs(t *testing.T) {
	sealed := serviceWithKey(t, 0x11).Seal("link 7", "the secret")
	other := serviceWithKey(t, 0x22)
	_, err := other.Unseal("link 7", sealed)
	if !errors.Is(err, ErrKeyFileChanged) {
		t.Fatalf("got %v, want %v", err, ErrKeyFileChanged)
	}
	for _, want := range []string{"sealed with key " + keyOfOnesID, "runs with key " + hex.EncodeToString(other.secrets.keyID)} {
		if !strings.Contains(err.Error(), want) {
			t.Errorf("%q does not say %q", err, want)
		}
	}
}

func TestSecretsWithoutAKeyIDStayReadable(t *testing.T) {
	for name, text := range map[string]string{
		"as the first release sealed it":           "c379bad42b3ea9b80fa584189149f024b4f16985acbe226bdeb0858869ac9282f20282740a34",
		"with a nonce that begins like the prefix": "6b6579312d2d6e6f6e63652dd964e46974d19db0c6a8618bf59a62f2365a937934f8c130cd80",
	} {
		sealed, err := hex.DecodeString(text)
		if err != nil {
			t.Fatal(err)
		}
		if secret, err := serviceWithKey(t, 0x11).Unseal("link 7", sealed); err != nil || secret != "the secret" {
			t.Errorf("%s: it opens as %q, %v", name, secret, err)
		}
		if _, err := serviceWithKey(t, 0x22).Unseal("link 7", sealed); !errors.Is(err, ErrKeyFileChanged) {
			t.Errorf("%s: another key gives %v", name, err)
		}
	}
}
