package browser

import (
	"context"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// consoleLog gathers errors: exceptions, policy violations and failed requests.
type consoleLog struct {
	mu       sync.Mutex
	errors   []string
	expected []string
}

func watchConsole(ctx context.Context, t *testing.T) *consoleLog {
	log := &consoleLog{}
	ctx, stop := context.WithCancel(ctx)
	messages := chromedp.Console(ctx)
	var reader sync.WaitGroup
	reader.Go(func() {
		for message, err := range messages {
			if err == nil && (message.IsException() || message.Type == "error") {
				log.mu.Lock()
				log.errors = append(log.errors, message.Text+" at "+message.URL)
				log.mu.Unlock()
			}
		}
	})
	t.Cleanup(func() {
		stop()
		reader.Wait()
		for _, message := range log.errors {
			if !slices.ContainsFunc(log.expected, func(part string) bool { return strings.Contains(message, part) }) {
				t.Errorf("browser console: %s", message)
			}
		}
	})
	return log
}

// AllowError excuses console errors that contain part, such as "status of 404".
func (b *Browser) AllowError(part string) {
	b.log.mu.Lock()
	defer b.log.mu.Unlock()
	b.log.expected = append(b.log.expected, part)
}
