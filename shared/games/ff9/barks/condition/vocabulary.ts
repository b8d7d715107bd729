/*
 * The names that Memoria gives a condition. A function has the number of its arguments after a
 * slash: `/1`, `/0,2` for either, `/2+` for at least two.
 */

export const COMMON = `Gil FrogCount StealCount EscapeCount BattleCount TotalKillCount StepCount
  TonberryCount TetraMasterWinCount TetraMasterLossCount TetraMasterDrawCount TetraMasterCardCount
  TetraMasterPlayerPoints TetraMasterPlayerRank TreasureHunterPoints GameTime BattleId FieldId
  BattleBackgroundId IsRandomBattle IsFriendlyBattle IsRagtimeBattle CurrentPartyCount
  CurrentEnemyCount CurrentPartyAverageLevel CurrentTargetablePartyCount
  CurrentTargetableEnemyCount BattleGroupIndex IsBattlePreemptive IsBattleBackAttack
  ScenarioCounter IsGarnetDepressed BattleBonusAP UseSFXRework
  GetRandom/0,2 GetRandomBit/1 GetAbilityUsageCount/1 GetItemCount/1 HasKeyItem/1 GetItemProperty/2
  GetPartyMemberLevel/1 GetPartyMemberIndex/1 GetUnitProperty/2 IsCharacterInParty/1
  GetCategoryKillCount/1 GetModelKillCount/1 GetEventGlobalByte/1 GetMemoriaVector/2
  GetMemoriaDictionary/2 CheckAnyStatus/2+ CheckAllStatus/2+ CombineStatuses/2+ RemoveStatuses/2+
  HasKilledCharacter/2+ BattleUnitFilter/1+ BattleFilter/1+ Min/2+ Max/2+ MemoriaLog/1`;

export const ARITHMETIC = `if/3 in/2+ Abs/1 Acos/1 Asin/1 Atan/1 Ceiling/1 Cos/1 Exp/1 Floor/1
  IEEERemainder/2 Log/2 Log10/1 Pow/2 Round/2 Sign/1 Sin/1 Sqrt/1 Tan/1 Truncate/1`;

export const UNIT = `HP MP MaxHP MaxMP Level Name UnitId ATB MaxATB MaxDamageLimit MaxMPDamageLimit
  Trance InTrance CurrentStatus PermanentStatus ResistStatus HalfElement GuardElement AbsorbElement
  WeakElement BonusElement WeaponPower WeaponRate WeaponElement WeaponStatus WeaponCategory
  SerialNumber Row Position SummonCount IsPlayer IsSlave IsOutOfReach IsTargetable Exp Speed
  Strength Magic Spirit Defence Evade MagicDefence MagicEvade PlayerCategory Category
  CharacterIndex IsAlternateStand CriticalRateBonus CriticalRateResistance WeaponId HeadId WristId
  ArmorId AccessoryId ModelId BonusExp BonusGil BonusCard StealableItemCount
  HasSA/1 HasActivateFreeSA/1 HasBanishSA/1 HasHiddenSA/1 CanUseAbility/1 HasLearntAbility/1
  HasLearntSupport/1 PropertyByName/1`;

export const COMMAND = `CommandId AbilityId AbilityRawId AbilityCastingName ScriptId Power Accuracy
  AbilityStatus AbilityElement AbilityElementForBonus ItemUseId WeaponThrowShape SpecialEffectId
  TargetType IsATBCommand IsAbilityMultiTarget IsShortSummon IsSpellReflected IsCovered IsDodged
  IsShortRanged IsReflectNull IsMeteorMiss IsCounterableCommand AbilityCategory CommandMenu MPCost
  AbilityFlags CommandTargetId CommandTargetCount CalcMainCounter CommandIsCounter`;

export const EFFECT = `HPDamage MPDamage ReflectFactor EffectCasterFlags CasterHPDamage
  CasterMPDamage EffectTargetFlags FigureInfo Attack AttackPower DefencePower StatusRate HitRate
  EffectFlags StatusesInflicted DamageModifierCount TranceIncrease ItemSteal IsDrain EatResult`;

export const ELEMENTS = 'None Fire Cold Thunder Earth Aqua Wind Holy Darkness';

/** Those that the party uses. */
export const COMMANDS = `Attack Steal Jump Defend Change Eat Cook Spear SpearInTrance JumpInTrance
  Accumulate Item Throw SummonGarnet WhiteMagicGarnet Phantom WhiteMagicEiko SummonEiko
  DoubleWhiteMagic BlackMagic DoubleBlackMagic BlueMagic SecretTrick InsideTrick DragonAct
  MasterTrick SuperTrick SwordAct MagicSword HolySword1 HolySword2 HolyWhiteMagic Counter`;

/** Constants are `<Enum>_<Member>`. Cuebooth does not know all the members of these. */
export const OPEN_ENUMS = `BattleAbilityId BattleCommandId BattleCommandMenu WeaponItem
  AccessoryItem GemItem RegularItem TetraMasterCardId BattleStatus CharacterCategory EnemyCategory
  BattleCalcFlags CalcFlag EatResult`;
