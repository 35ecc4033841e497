"""Every spelling of every symbol. To add a spelling, add it here."""

import re
import unicodedata

from .kinds import Kind

_SPELLINGS = {
    Kind.NOT: r"¬ ~ ! ǃ - ‐ ¯ not overline macron \neg \lnot \sim \thicksim \not "
    r"\bar \overline \widebar \textlnot \enot \+ \<not>",
    Kind.PRIME: r"' ` \prime ^\prime ^{\prime} ^{'}",
    Kind.AND: r"∧ & && /\ ^ * · ⋅ ∙ × and \land \wedge \& \cdot \times \bigwedge \eand \<and>",
    Kind.OR: r"∨ | || \/ + or \lor \vee \mid \bigvee \eor \| \<or>",
    Kind.XOR: r"⊕ ⊻ ≠ ≢ ↮ != xor plus.circle plus.o \oplus \veebar \neq \xor <~> =\= \<oplus> \<noteq>",
    Kind.IMPLIES: r"→ ⇒ ⟶ ⟹ ⊃ ➔ ➝ -> --> => ==> >> implies arrow.r arrow.r.double arrow.r.long "
    r"\to \rightarrow \Rightarrow \longrightarrow \Longrightarrow \implies \supset \imp \eif \limp "
    r"\<longrightarrow> \<Longrightarrow> \<rightarrow>",
    Kind.IFF: r"↔ ⇔ ⟷ ⟺ ≡ <-> <--> <=> <==> == =:= iff equiv arrow.l.r arrow.l.r.double \leftrightarrow "
    r"\Leftrightarrow \longleftrightarrow \Longleftrightarrow \iff \equiv "
    r"\eiff \lequiv \liff \<longleftrightarrow> \<equiv>",
    Kind.TRUE: r"⊤ true $true \top \true",
    Kind.FALSE: r"⊥ ⟂ □ ◻ ☐ false $false \bot \perp \false \Box \square",
    Kind.EMPTY_SET: r"∅ emptyset \emptyset \varnothing",
    Kind.TURNSTILE: r"⊨ ⊧ ⊢ |= entails tack.r tack.r.double \models \vDash \vdash",
    Kind.THEREFORE: r"∴ \therefore",
    Kind.COMMA: ", ;",
    Kind.NEWLINE: r"\\ \item \newline \tabularnewline \par \part \question",
    Kind.COLON: r": := ≔ ≜ ≝ \coloneqq \triangleq \colon",
    Kind.EQUALS: "=",
    Kind.STOP: ". 。 ¿ ¡",
    Kind.BAR: "―",
    Kind.BULLET: "•",
    "(": r"( \lparen",
    ")": r") \rparen",
    "[": r"[ ⟨ \lbrack \langle",
    "]": r"] ⟩ \rbrack \rangle",
    "{": r"{ \{ \lbrace",
    "}": r"} \} \rbrace",
}
KINDS = {spelling: kind for kind, spellings in _SPELLINGS.items() for spelling in spellings.split()}
KINDS["\n"] = Kind.NEWLINE
# Words that are symbols only inside Typst's dollars, being names or prose elsewhere.
TYPST_WORDS = {"top": "⊤", "bot": "⊥", "models": "⊨", "and": "∧", "or": "∨", "not": "¬"}

# These are valid names too, so they are connectives only between two operands, or before one.
BETWEEN_OPERANDS = {
    **dict.fromkeys("vVν", Kind.OR),
    **dict.fromkeys("Λᴧ", Kind.AND),
    **dict.fromkeys(["oder", "ODER", "ou", "o", "или", "ИЛИ", "或"], Kind.OR),
    **dict.fromkeys(["und", "UND", "et", "y", "и", "И", "和", "与", "且"], Kind.AND),
}
BEFORE_AN_OPERAND = {"nicht", "NICHT", "non", "не", "НЕ", "非", "neg", "Neg"}
# Connectives that libraries and SMT-LIB write before their operands, besides those above.
CALLS = {
    "imp": Kind.IMPLIES,
    "equivalent": Kind.IFF,
    "equals": Kind.IFF,
    "nand": "nand",
    "nor": "nor",
    "ite": "ite",
    "if": "ite",
    "distinct": "distinct",
}
_REFUSALS = {
    "This is a quantifier, as in first-order logic or QBF. Only propositional formulas are read: "
    "write out the cases with ∧ or ∨.": r"∀ ∃ ∄ forall exists \forall \exists \<forall> \<exists>",
    "The dots stand for a part that is left out. Write the formula out in full, for one chosen size.": (
        r"… ⋯ ⋮ ... .. dots dots.c dots.h \dots \ldots \cdots \vdots \dotsb \dotsc"
    ),
    "This compares numbers, which needs a theory of arithmetic. Keep only the formula, and choose one.": (
        r"< > ≤ ≥ >= \le \leq \ge \geq"
    ),
    "Write “b → a” for the arrow “a <= b”. To compare numbers, choose a theory.": "<=",
    "Arrows are read from left to right only. Write “b → a” for “a ← b”.": (
        r"← ⇐ ⟵ ⟸ ⊂ <- << :- \leftarrow \Leftarrow \gets \impliedby"
    ),
    "Write “¬(a ∧ b)” for NAND, and “¬(a ∨ b)” for NOR.": r"↑ ↓ ⊼ ⊽ nand nor \uparrow \downarrow",
    "Write “a → b” for “if a then b”, for “b if a” and for “a only if b”.": "if then",
    "Write “¬b → a” for “a unless b”.": "unless",
    "Write “⊨”: the answer then says whether the conclusion follows or not.": r"⊭ ⊬ \nvDash \nvdash",
    "This runs over an index. Write the formula out in full, for one chosen size.": "∏ ∑",
    "Sets are not joined here. List all the clauses in one set.": r"∪ ∩ \cup \cap",
    "This is a modal operator. Only propositional formulas are read.": r"◇ ◊ ⋄ \Diamond \diamond",
    "A question mark has no meaning here. If the file lost its symbols, save it again as UTF-8.": "?",
    "This character was lost when the text was copied or saved. Type the symbol again.": "\ufffd",
}
# Refused signs that prose has too, such as ? and …, so they do not show that a formula is there.
ALSO_IN_PROSE = re.compile(r"[?<>≤≥…⋯⋮]|>=|\.+|\\(?:[lg]eq?|[lcv]?dots[bc]?)")
REFUSALS = {spelling: message for message, spellings in _REFUSALS.items() for spelling in spellings.split()}


def _greek() -> dict[str, str]:
    letters = {}
    for code in (*range(0x391, 0x3A2), *range(0x3A3, 0x3AA)):
        name = unicodedata.name(chr(code)).split()[-1].lower().replace("lamda", "lambda")
        letters[f"\\{name.title()}"] = chr(code)
        letters[f"\\{name}"] = letters[f"\\var{name}"] = chr(code).lower()
    return letters | {"\\ell": "l"}


LATEX_LETTERS = _greek()
