//! Expressions, with every operand at its exact width.

use std::collections::BTreeMap;

use rust_hdl::core::ast::{VerilogExpression as Expression, VerilogOp as Op, VerilogOpUnary as Unary};

use super::tree::literal_value;

pub type Result<T> = std::result::Result<T, String>;

/// What a name in a module stands for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Driven from elsewhere: an input, a register's value or a child's output.
    Source,
    /// Driven by this module's logic: a local, an output or a child's input.
    Wire,
    /// A register's next value.
    Next,
    Constant(u128),
}

pub struct Symbol {
    pub width: usize,
    pub role: Role,
    /// One bit for each bit that something reads.
    pub read: u128,
}

/// The names of one module.
#[derive(Default)]
pub struct Scope {
    pub symbols: BTreeMap<String, Symbol>,
    pub loop_indices: Vec<(String, u128)>,
}

/// A translated expression.
enum Term {
    /// A literal, which takes its width from its use.
    Number(u128),
    Text {
        text: String,
        width: usize,
        compound: bool,
    },
}

impl Term {
    fn simple(text: String, width: usize) -> Self {
        Self::Text { text, width, compound: false }
    }

    fn width(&self) -> Option<usize> {
        match self {
            Self::Number(_) => None,
            Self::Text { width, .. } => Some(*width),
        }
    }

    /// The text at `wanted` bits. A concatenation also stops Verilog from widening the operands inside it.
    fn sized(self, wanted: usize) -> Result<String> {
        match self {
            Self::Number(value) if value <= mask(wanted) => Ok(literal(value, wanted)),
            Self::Number(value) => Err(format!("{value} does not fit in {wanted} bits")),
            Self::Text { text, width, .. } if width == wanted => Ok(text),
            Self::Text { text, width, .. } if width < wanted => Ok(format!("{{{}'d0, {text}}}", wanted - width)),
            Self::Text { text, .. } => Err(format!("assign `{text}` to a local signal before narrowing it")),
        }
    }

    fn operand(self, wanted: usize) -> Result<String> {
        let bracket = matches!(self, Self::Text { compound: true, width, .. } if width == wanted);
        self.sized(wanted).map(|text| if bracket { format!("({text})") } else { text })
    }
}

pub fn mask(width: usize) -> u128 {
    u128::MAX >> (128 - width)
}

pub fn literal(value: u128, width: usize) -> String {
    match value {
        _ if width == 1 => format!("1'b{value}"),
        0..=0xffff => format!("{width}'d{value}"),
        _ => format!("{width}'h{value:x}"),
    }
}

impl Scope {
    /// The text of `expression` at `width` bits.
    pub fn text(&mut self, expression: &Expression, width: usize) -> Result<String> {
        self.term(expression, Some(width))?.sized(width)
    }

    /// The text of `expression`, and its own width.
    pub fn natural(&mut self, expression: &Expression) -> Result<(String, usize)> {
        match self.term(expression, None)? {
            Term::Text { text, width, .. } => Ok((text, width)),
            Term::Number(value) => Err(format!("the width of {value} is unknown")),
        }
    }

    /// The Verilog name of a rust-hdl path such as `taps[i]$q`.
    pub fn name(&self, path: &str) -> String {
        let path: String = path.split_whitespace().collect();
        let mut name = path.trim_end_matches("$next").replace('$', "_");
        // An index is a sum of literals and loop indices, perhaps less a literal.
        while let Some((array, rest)) = name.split_once('[')
            && let Some((index, field)) = rest.split_once(']')
        {
            let sum = |terms: &str| -> Option<u128> {
                terms.split('+').map(|term| self.loop_index(term).or_else(|| term.parse().ok())).sum()
            };
            let (more, less) = index.split_once('-').unwrap_or((index, "0"));
            let Some(index) = sum(more).zip(less.parse().ok()).and_then(|(more, less)| more.checked_sub(less)) else {
                break;
            };
            name = format!("{array}_{index}{field}");
        }
        name
    }

    pub fn symbol(&mut self, name: &str) -> Result<&mut Symbol> {
        self.symbols.get_mut(name).ok_or_else(|| format!("`{name}` is not a signal or a `Constant`"))
    }

    /// The value of an expression that is known while writing.
    fn fold(&self, expression: &Expression) -> Option<u128> {
        match expression {
            Expression::Literal(value) => literal_value(value),
            Expression::Paren(inner) => self.fold(inner),
            Expression::Signal(path) => {
                self.loop_index(path).or_else(|| match self.symbols.get(&self.name(path))?.role {
                    Role::Constant(value) => Some(value),
                    _ => None,
                })
            }
            Expression::Binary(left, op, right) => match op {
                Op::Add => self.fold(left)?.checked_add(self.fold(right)?),
                Op::Sub => self.fold(left)?.checked_sub(self.fold(right)?),
                Op::Mul => self.fold(left)?.checked_mul(self.fold(right)?),
                _ => None,
            },
            _ => None,
        }
    }

    fn loop_index(&self, path: &str) -> Option<u128> {
        self.loop_indices.iter().find(|(index, _)| index == path).map(|(_, value)| *value)
    }

    /// Reads `width` bits of a named signal, or all of them.
    fn read(&mut self, path: &str, part: Option<(usize, usize)>) -> Result<Term> {
        let name = self.name(path);
        let symbol = self.symbol(&name)?;
        let (offset, width) = part.unwrap_or((0, symbol.width));
        if symbol.role == Role::Next {
            return Err(format!("`{name}` is read; read the register's `q`, or share a local signal"));
        }
        if offset + width > symbol.width {
            return Err(format!("`{name}` has no bit {}", offset + width - 1));
        }
        symbol.read |= mask(width) << offset;
        Ok(Term::simple(select(&name, symbol.width, offset, width), width))
    }

    fn slice(&mut self, of: &Expression, offset: &Expression, width: usize) -> Result<Term> {
        match (of, self.fold(offset)) {
            (Expression::Signal(path), Some(offset)) => self.read(path, Some((offset as usize, width))),
            (Expression::Signal(path), None) => {
                Err(format!("`{path}` is sliced at a varying offset; shift it instead"))
            }
            _ => Err("assign an expression to a local signal before slicing it".into()),
        }
    }

    fn cast(&mut self, inner: &Expression, width: usize) -> Result<Term> {
        if let Expression::Signal(path) = inner
            && self.symbols.get(&self.name(path)).is_some_and(|symbol| symbol.width > width)
        {
            return self.read(path, Some((0, width)));
        }
        Ok(Term::simple(self.term(inner, None)?.operand(width)?, width))
    }

    /// `context` is the width to give literals that have no sized operand beside them.
    fn term(&mut self, expression: &Expression, context: Option<usize>) -> Result<Term> {
        match expression {
            Expression::Literal(value) => literal_value(value).map(Term::Number).ok_or("a negative literal".into()),
            Expression::Signal(path) => match self.loop_index(path) {
                Some(value) => Ok(Term::Number(value)),
                None => self.read(path, None),
            },
            Expression::Paren(inner) => self.term(inner, context),
            Expression::Cast(inner, width) => self.cast(inner, *width),
            Expression::Index(of, bit) => self.slice(of, bit, 1),
            Expression::Slice(of, width, offset) => self.slice(of, offset, *width),
            Expression::Unary(op, inner) => self.unary(op, inner),
            Expression::Binary(left, op @ (Op::Shl | Op::Shr), right) => self.shift(left, op, right, context),
            Expression::Binary(left, op, right) => self.binary(left, op, right),
            Expression::IndexReplace(..) => Err("`replace_bit` is not supported; mask and shift instead".into()),
            Expression::Signed(_) | Expression::Unsigned(_) => Err("signed casts are not supported".into()),
        }
    }

    fn unary(&mut self, op: &Unary, inner: &Expression) -> Result<Term> {
        let inner = self.term(inner, None)?;
        let inner_width = inner.width().ok_or("a unary operator on a literal")?;
        let (symbol, width) = match op {
            Unary::Not => ("~", inner_width),
            Unary::Neg => ("-", inner_width),
            Unary::All => ("&", 1),
            Unary::Any => ("|", 1),
            Unary::Xor => ("^", 1),
        };
        let operand = inner.operand(inner_width)?;
        // Verilog-2005 wants a primary after a unary operator.
        let operand = if operand.starts_with('~') { format!("({operand})") } else { operand };
        Ok(Term::Text { text: format!("{symbol}{operand}"), width, compound: symbol != "~" })
    }

    fn shift(&mut self, left: &Expression, op: &Op, right: &Expression, context: Option<usize>) -> Result<Term> {
        let left = self.term(left, context)?;
        let width = left.width().or(context).ok_or("a shifted literal has no width; use `bits::<N>`")?;
        let amount = match self.term(right, None)? {
            Term::Number(amount) => amount.to_string(),
            amount @ Term::Text { width, .. } => amount.operand(width)?,
        };
        Ok(Term::Text { text: format!("{} {} {amount}", left.operand(width)?, symbol(op)), width, compound: true })
    }

    fn binary(&mut self, left: &Expression, op: &Op, right: &Expression) -> Result<Term> {
        if matches!(op, Op::Mul) && self.fold(left).and(self.fold(right)).is_none() {
            return Err("use the `Multiplier` leaf, whose registers let the tools time it".into());
        }
        // `a | b | c` nests to the left and needs no brackets.
        let chained = matches!(left, Expression::Binary(_, inner, _) if symbol(inner) == symbol(op));
        let (left_term, right_term) = (self.term(left, None)?, self.term(right, None)?);
        let Some(width) = left_term.width().max(right_term.width()) else {
            let whole = Expression::Binary(Box::new(left.clone()), op.clone(), Box::new(right.clone()));
            return self.fold(&whole).map(Term::Number).ok_or("an operation on two literals".into());
        };
        let compares = matches!(op, Op::Eq | Op::Ne | Op::Lt | Op::Le | Op::Gt | Op::Ge);
        let left = if chained && !compares { left_term.sized(width)? } else { left_term.operand(width)? };
        let text = format!("{left} {} {}", symbol(op), right_term.operand(width)?);
        Ok(Term::Text { text, width: if compares { 1 } else { width }, compound: true })
    }
}

/// `width` bits of `name` from `offset` up.
pub fn select(name: &str, whole_width: usize, offset: usize, width: usize) -> String {
    match width {
        _ if width == whole_width => name.into(),
        1 => format!("{name}[{offset}]"),
        _ => format!("{name}[{}:{offset}]", offset + width - 1),
    }
}

fn symbol(op: &Op) -> &'static str {
    match op {
        Op::Add => "+",
        Op::Sub => "-",
        Op::Mul => "*",
        Op::LogicalAnd => "&&",
        Op::LogicalOr => "||",
        Op::BitXor => "^",
        Op::BitAnd => "&",
        Op::BitOr => "|",
        Op::Shl => "<<",
        Op::Shr => ">>",
        Op::Eq => "==",
        Op::Lt => "<",
        Op::Le => "<=",
        Op::Ne => "!=",
        Op::Ge => ">=",
        Op::Gt => ">",
    }
}
