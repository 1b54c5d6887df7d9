use grammar::parse_query;

#[derive(Debug, PartialEq)]
struct Select<'i> {
    distinct: bool,
    columns: Vec<Column<'i>>,
    from: Table<'i>,
    joins: Vec<Join<'i>>,
    filter: Option<Expr<'i>>,
    group: Option<Vec<Expr<'i>>>,
    order: Option<Vec<Order<'i>>>,
    limit: Option<&'i str>,
}

#[derive(Debug, PartialEq)]
enum Column<'i> {
    All,
    One(Expr<'i>, Option<&'i str>),
}

#[derive(Debug, PartialEq)]
struct Table<'i> {
    name: &'i str,
    alias: Option<&'i str>,
}

#[derive(Debug, PartialEq)]
struct Join<'i> {
    kind: &'i str,
    table: Table<'i>,
    on: Expr<'i>,
}

#[derive(Debug, PartialEq)]
struct Order<'i>(Expr<'i>, Option<&'i str>);

#[derive(Debug, PartialEq)]
enum Expr<'i> {
    Null,
    Number(&'i str),
    String(String),
    Column(Option<&'i str>, &'i str),
    Call(&'i str, Vec<Self>),
    In(Box<Self>, Vec<Self>),
    Select(Box<Select<'i>>),
}

impl<'i> Expr<'i> {
    fn call(name: &'i str, arguments: impl Into<Vec<Self>>) -> Self {
        Self::Call(name, arguments.into())
    }

    fn negated(self) -> Self {
        Self::call("not", [self])
    }
}

#[test]
fn every_clause_is_read() {
    let text = "SELECT DISTINCT u.*, count(*) AS n, 'it''s' -- a comment
        FROM users u Left Outer JOIN \"order\" ON selected
        WHERE age IS NOT NULL GROUP BY 1 ORDER BY n DESC LIMIT 10;";
    let column = |name| Expr::Column(None, name);
    let expected = Select {
        distinct: true,
        columns: vec![
            Column::One(Expr::Column(Some("u"), "*"), None),
            Column::One(Expr::call("count", [column("*")]), Some("n")),
            Column::One(Expr::String("it's".to_owned()), None),
        ],
        from: Table { name: "users", alias: Some("u") },
        joins: vec![Join {
            kind: "Left Outer",
            table: Table { name: "order", alias: None },
            on: column("selected"),
        }],
        filter: Some(Expr::call("is", [column("age"), Expr::Null]).negated()),
        group: Some(vec![Expr::Number("1")]),
        order: Some(vec![Order(column("n"), Some("DESC"))]),
        limit: Some("10"),
    };
    assert_eq!(parse_query(text), Ok(expected));
}

#[test]
fn operators_group_as_in_sql() {
    for (plain, grouped) in [
        ("a or b and not c = 1", "a or (b and (not (c = 1)))"),
        ("a between 1 and 2 + 3 and b", "(a between 1 and (2 + 3)) and b"),
        ("a not in (1, 2) or b not like 'x'", "(not a in (1, 2)) or (not b like 'x')"),
        ("a - b - -c * 2 < (select * from t)", "((a - b) - ((-c) * 2)) < ((select * from t))"),
    ] {
        let [plain, grouped] = [plain, grouped].map(|e| format!("select {e} from t"));
        assert_eq!(parse_query(&plain).unwrap(), parse_query(&grouped).unwrap());
    }
}

#[test]
fn a_mistake_is_placed_and_named() {
    let message = |text| parse_query(text).unwrap_err().to_string();
    assert_eq!(message("select a from t order a"), "1:23: expected `by`, found `a`");
    assert_eq!(message("select a not 1 from t"), "1:14: expected `in` or `like`, found `1`");
    assert_eq!(message("select * from where"), "1:15: expected NAME or QUOTED_NAME, found `where`");
}
