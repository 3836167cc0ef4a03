#include "core/base/mapped.h"
#include "core/base/scanning.h"
#include "core/formula/parser.h"
#include "core/import/code/python/python_support.h"

// Lists, tuples and dictionaries.
namespace instar::script {
namespace {

/// Numbers and tuples are keys as texts are, but cannot be taken for them.
std::string dictionaryKey(const Value& key) {
    if (const List* tuple = listIf(key, List::Is::Tuple))
        return "#(" + joined(mapped(tuple->items,
                                    [](const Value& item) { return require(!item.list()), dictionaryKey(item); }),
                             "\n");
    require(key.array() && key.array()->rank() == 0);
    const std::string text = textOf(*key.array(), 0);
    require(!text.empty() && text[0] != '#');
    return isText(key) ? text : '#' + text;
}

Value keyNamed(const std::string& name) {
    const auto number = [](const std::string& text) {
        require(text.find_first_not_of("0123456789.-") == std::string::npos && !text.empty());
        return Value(numberIn(Language::Python, parseLoneNumber(text).value_or(0),
                              contains(text, ".") ? Type::Real : Type::Integer));
    };
    if (name.starts_with("#("))
        return List(List::Is::Tuple, mapped(split(name.substr(2), '\n'), keyNamed));
    return name.starts_with('#') ? number(name.substr(1)) : numberIn(Language::Python, textScalar(name), Type::Text);
}

Value asOneIndex(const Arguments& indices) {
    return indices.size() == 1 ? indices[0].value : List(List::Is::Tuple, mapped(indices, &Argument::value));
}

Value dictionary(Call& call) {
    List all(List::Is::Dictionary);
    for (const Argument& argument : call.rest) {
        const List* other = listIf(argument.value, List::Is::Dictionary);
        if (!argument.name.empty())
            all.put(argument.value, argument.name);
        else if (other)
            for (int i = 0; i < other->size(); ++i)
                all.put(other->items[i], other->names[i]);
        else
            for (const Value& pair : call.name == "dict" ? pythonItems(argument.value) : Values{argument.value})
                all.put(pythonItem(pair, 1), dictionaryKey(pythonItem(pair, 0)));
    }
    return all;
}

Value addedToList(Call& call) {
    List& list = call.list(0);
    require(list.is == List::Is::Sequence);
    const Value& added = call[call.name == "insert" ? 2 : 1];
    requireApart(call[0], added);
    for (const Value& item : call.name == "extend" ? pythonItems(added) : Values{added})
        list.put(item);
    if (call.name == "insert") {
        const int at = std::clamp(call.whole(1) + (call.whole(1) < 0 ? list.size() - 1 : 0), 0, list.size() - 1);
        std::rotate(list.items.begin() + at, list.items.end() - 1, list.items.end());
    }
    return Value::nothing();
}

Value takenFromList(Call& call) {
    List& list = call.list(0);
    const int position = list.is == List::Is::Dictionary
                             ? positionsNamed(list.names, {dictionaryKey(call[1])})[0]
                             : pythonIndex(call.has(1) ? call[1] : numberFor(call, -1), list.size());
    require(list.is == List::Is::Dictionary || list.is == List::Is::Sequence);
    Value item = list.items[position];
    list.erase(position);
    return item;
}

constexpr Definition pythonListsTable[] = {
    {"[,]", "?...", [](Call& call) -> Value { return List(List::Is::Sequence, call.restValues()); }},
    {"(,) key-value", "?...", [](Call& call) -> Value { return List(List::Is::Tuple, call.restValues()); }},
    {"{:} dict collections.OrderedDict", "?...", dictionary},
    {"types.SimpleNamespace", "?...",
     [](Call& call) -> Value { return List(List::Is::Record, call.restValues(), mapped(call.rest, &Argument::name)); }},
    {"count-of len", "x", [](Call& call) { return numberFor(call, pythonLength(call[0])); }},
    {"item-of", "x i", [](Call& call) { return pythonItem(call[0], call.whole(1)); }},
    {"list.append list.extend", "!x ?item", addedToList},
    {"list.insert", "!x index ?item", addedToList},
    {"list.pop dict.pop del[", "!x index", takenFromList},
    {"list.reverse", "!x", [](Call& call) { return std::ranges::reverse(call.list(0).items), Value::nothing(); }},
    {"list.index", "x item",
     [](Call& call) {
         const Positions found = positionsOfTrue(combined(Operator::Equal, call.array(0), call.array(1)));
         require(!found.empty() && call.array(0).rank() == 1 && call.array(1).rank() == 0, Cause::Index);
         return numberFor(call, found[0]);
     }},
    {"dict.update", "!x ?...",
     [](Call& call) {
         const Value more = dictionary(call);
         requireApart(call[0], more);
         for (int i = 0; i < more.list()->size(); ++i)
             call.list(0).put(more.list()->items[i], more.list()->names[i]);
         return Value::nothing();
     }},
    {"dict.get", "x key ?default",
     [](Call& call) {
         const std::optional<int> position = call.list(0).find(dictionaryKey(call[1]));
         return position ? call.list(0).items[*position] : call[2].isAbsent() ? Value::nothing() : call[2];
     }},
    {"dict.keys dict.values dict.items", "x",
     [](Call& call) -> Value {
         const List& all = call.list(0);
         return List(
             List::Is::Sequence, mapped(countTo(all.size()), [&](int i) {
                 Value item = all.items[i];
                 item.label = item.label ? item.label : std::make_shared<Label>(Label{all.names[i], call.node.line});
                 return call.name == "values" ? item
                        : call.name == "keys" ? keyNamed(all.names[i])
                                              : List(List::Is::Tuple, {keyNamed(all.names[i]), item});
             }));
     }},
    {"in not-in", "item all", [](Call& call) {
         const List* keyed = listIf(call[1], List::Is::Dictionary);
         require(keyed ||
                 (call.array(1).rank() == 1 && call.array(0).rank() == 0 && call.array(1).form != Form::Series));
         const bool isIn = keyed ? keyed->find(dictionaryKey(call[0])).has_value()
                                 : !positionsOfTrue(combined(Operator::Equal, call.array(1), call.array(0))).empty();
         return truthFor(call, isIn == (call.name == "in"));
     }}};

} // namespace

Definitions pythonLists() {
    return pythonListsTable;
}

void requireApart(const Value& list, const Value& item) {
    require(!item.list() || !contains(reachableFrom(item, true), list.contents()));
}

int pythonLength(const Value& value) {
    if (const List* list = value.list())
        return list->is == List::Is::Frame ? rowCountOf(*list) : list->size();
    require(value.array() && value.array()->rank() > 0);
    return value.array()->shape[0];
}

Value plainItem(const Array& array, int position) {
    require(position < array.size(), Cause::Sizes);
    return numberIn(Language::Python, array[position], array.type);
}

Value pythonItem(const Value& value, int position) {
    require(position < pythonLength(value) && !listIf(value, List::Is::Frame), Cause::Index);
    if (List* list = value.list(); list && position == 0)
        require(list->is != List::Is::Class && !std::exchange(list->isSpent, list->isIterator));
    if (const List* list = value.list())
        return list->is == List::Is::Dictionary ? keyNamed(list->names[position]) : list->items[position];
    const Array& array = *value.array();
    if (array.rank() == 1)
        return array.form == Form::Range ? plainItem(array, position) : picked(array, {position}, {});
    return pythonSubset(value, {{filled({}, position, Type::Integer)}});
}

Values pythonItems(const Value& value) {
    if (value.unknown())
        throw Failure(value.unknown()->doubt);
    return mapped(countTo(pythonLength(value)), [&value](int position) { return pythonItem(value, position); });
}

Value listSubset(const List& list, const Arguments& indices) {
    if (list.is == List::Is::Dictionary)
        return list.items[positionsNamed(list.names, {dictionaryKey(asOneIndex(indices))})[0]];
    require(indices.size() == 1, Cause::Index);
    const Value& index = indices[0].value;
    if (!index.list())
        return list.items[pythonIndex(index, list.size())];
    return List(list.is, mapped(slicePositions(*index.list(), list.size()),
                                [&list](int position) { return list.items[position]; }));
}

void listWrite(const Value& whole, const Arguments& indices, const Value& value) {
    const Value index = asOneIndex(indices);
    List& list = *whole.list();
    requireApart(whole, value);
    if (list.is == List::Is::Dictionary)
        return list.put(value, dictionaryKey(index));
    require(list.is == List::Is::Sequence);
    const List* slice = listIf(index, List::Is::Slice);
    const Positions positions =
        slice ? slicePositions(*slice, list.size()) : Positions{pythonIndex(index, list.size())};
    const Values values = slice ? pythonItems(value) : Values{value};
    require(values.size() == positions.size());
    for (std::size_t i = 0; i < positions.size(); ++i)
        list.items[positions[i]] = values[i];
}

} // namespace instar::script
