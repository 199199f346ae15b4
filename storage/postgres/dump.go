package postgres

import (
	"bufio"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"
)

// Table is a table's name and columns.
type Table struct {
	Name    string         `json:"name"`
	Columns pq.StringArray `json:"columns"`
}

// BeginBulk starts a transaction for dumping or loading whole tables. Its settings make values have the
// same text on any server.
func BeginBulk(ctx context.Context, conn *sqlx.Conn, options *sql.TxOptions) (*sqlx.Tx, error) {
	tx, err := conn.BeginTxx(ctx, options)
	if err != nil {
		return nil, err
	}
	if _, err := tx.ExecContext(ctx, `SET LOCAL DateStyle = 'ISO'; SET LOCAL IntervalStyle = 'postgres';
		SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3; SET LOCAL enable_seqscan = on`); err != nil {
		return nil, errors.Join(err, tx.Rollback())
	}
	return tx, nil
}

// Tables lists the tables in the order of their creation, which puts each after those that it refers to.
func Tables(ctx context.Context, db sqlx.QueryerContext) (tables []Table, err error) {
	err = sqlx.SelectContext(ctx, db, &tables, `
		SELECT relname AS name, ARRAY(SELECT attname::text FROM pg_attribute
			WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns
		FROM pg_class c WHERE relkind = 'r' AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
			AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
		ORDER BY oid`)
	return tables, err
}

func (t Table) columnList(suffix string) string {
	quoted := make([]string, len(t.Columns))
	for i, column := range t.Columns {
		quoted[i] = pq.QuoteIdentifier(column) + suffix
	}
	return strings.Join(quoted, ", ")
}

var copyEscapes = strings.NewReplacer(`\`, `\\`, "\t", `\t`, "\n", `\n`, "\r", `\r`)

// Dump writes the rows in the text format of COPY, which lib/pq cannot ask the server for.
func (t Table) Dump(ctx context.Context, tx *sqlx.Tx, to io.Writer) (count int64, err error) {
	rows, err := tx.QueryContext(ctx, `SELECT `+t.columnList("::text")+` FROM `+pq.QuoteIdentifier(t.Name))
	if err != nil {
		return 0, err
	}
	defer rows.Close()
	values := make([]sql.NullString, len(t.Columns))
	targets := make([]any, len(t.Columns))
	for i := range values {
		targets[i] = &values[i]
	}
	fields := make([]string, len(values))
	for ; rows.Next(); count++ {
		if err := rows.Scan(targets...); err != nil {
			return count, err
		}
		for i, value := range values {
			fields[i] = `\N`
			if value.Valid {
				fields[i] = copyEscapes.Replace(value.String)
			}
		}
		if _, err := io.WriteString(to, strings.Join(fields, "\t")+"\n"); err != nil {
			return count, err
		}
	}
	return count, rows.Err()
}

// copier is lib/pq's statement for COPY, which can take lines that are escaped already.
type copier interface {
	driver.Stmt
	CopyData(ctx context.Context, line string) (driver.Result, error)
}

// Load adds what Dump wrote, in the transaction that is open on conn.
func (t Table) Load(ctx context.Context, conn *sqlx.Conn, from io.Reader) (count int64, err error) {
	err = conn.Raw(func(raw any) error {
		statement, err := raw.(driver.Conn).Prepare(fmt.Sprintf("COPY %s (%s) FROM STDIN", pq.QuoteIdentifier(t.Name), t.columnList("")))
		if err != nil {
			return err
		}
		lines := bufio.NewReader(from)
		for ; ; count++ {
			line, err := lines.ReadString('\n')
			if err == io.EOF && line == "" { //nolint:errorlint // a wrapped EOF is no clean end
				return statement.Close()
			}
			if err == nil {
				_, err = statement.(copier).CopyData(context.WithoutCancel(ctx), line[:len(line)-1])
			}
			if err = errors.Join(err, ctx.Err()); err != nil {
				return errors.Join(err, statement.Close())
			}
		}
	})
	return count, err
}

// AdvanceSequences moves every column's sequence past the rows that were loaded.
func AdvanceSequences(ctx context.Context, tx *sqlx.Tx) error {
	var statements []string
	err := tx.SelectContext(ctx, &statements, `
		SELECT format('SELECT setval(%L, max(%I)) FROM %I', pg_get_serial_sequence(quote_ident(table_name), column_name), column_name, table_name)
		FROM information_schema.columns WHERE table_schema = current_schema() AND (is_identity = 'YES' OR column_default LIKE 'nextval(%')`)
	if err != nil {
		return err
	}
	for _, statement := range statements {
		if _, err := tx.ExecContext(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}
