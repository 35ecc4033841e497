"""The few words that the reader knows. They never find a formula: they settle what its shape leaves open."""

import re

# Before a formula, these stand for ∴. So does German "also", which is not listed since English has it too.
CONCLUDING = "therefore|hence|thus|folglich|donc|luego|por lo tanto|следовательно|所以|因此"
CONCLUDING_LABELS = (
    "conclusion|conclusión|goal|prove|to prove|show|query|claim|valid|tautology"
    "|konklusion|folgerung|behauptung|zu zeigen|demostrar|заключение|доказать|结论|求证"
)

# Directly before ⊨, these end the sentence that asks about it, and are no premise.
LEADS_TO_A_CLAIM = re.compile(
    "(?i)that|whether|if|is|does|have|(?:dis)?prove|show|verify|check|decide|establish|derive"
    "|from|of|formula|premises"
    "|dass|daß|ob|gilt|sie|zeige|que|si|che|что|ли|证明"
)

# Words that are titles even among variables spelt like them. Links without the strict notation rely on this.
USUAL_TITLES = re.compile(
    r"(?i:(?:example|exercise|clause|premise|formula|problem|question|task|axiom)s?|homework|dpll|cdcl|cnf)"
)
# Words in labels. Only the label tells "Variables: p, q" from "Facts: p, q", and "Hint: ¬p" from "Given: ¬p".
OF_VARIABLES = re.compile(
    "^(?:[VXPΣ]|AP)$|(?i:^(?:vars?$|[aá]tom|propos|s[yí]mb|signat|alphab|vo[ck]ab|ord[er][enr]|перем|поряд))"
    "|(?i:variab|reihenfolge)|变量|变元|顺序"
)
OF_FACTS = re.compile("(?i)^(?:[CK]|KB)$|fact|fakt|premis|given|known|true|assum|clause|klausel|hypoth|axiom")
OF_A_REMARK = re.compile("(?i)hint|hinweis|indication|pista|подсказка|提示|answer|result|antwort|ответ|答案")
OF_VALUES = re.compile("(?i)model+|assignment|belegung|trail|decisions?")
# Phrases such as "which of the following", which ask about each of several formulas on its own.
ONE_BY_ONE = re.compile(r"(?i)\b(?:which|each) (?:one )?of (?:the|these)\b|\b(?:welche|jede) der\b|\blesquel")
BESIDE_A_FORMULA = (OF_VARIABLES, OF_A_REMARK, OF_VALUES)
