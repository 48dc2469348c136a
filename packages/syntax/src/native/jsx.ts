// In a React application these are among the commonest nodes, so they too are object literals.
import {convert, convertAll, convertByShape, convertMaybe} from './build.ts';
import {type Built, type ByType} from './context.ts';
import {convertAttributeString, convertJSXText} from './literals.ts';

export const JSX: ByType<Built> = {
  JSXAttribute: ({type, start, end, name, value}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    name: convert(name, context),
    value: value?.type === 'Literal' ? convertAttributeString(value, context) : convertMaybe(value, context),
  }),
  JSXClosingElement: ({type, start, end, name}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    name: convert(name, context),
  }),
  JSXElement: ({type, start, end, openingElement, closingElement, children}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    openingElement: convert(openingElement, context),
    closingElement: convertMaybe(closingElement, context),
    children: convertAll(children, context),
  }),
  JSXExpressionContainer: ({type, start, end, expression}, context) => ({
    type,
    start,
    end,
    loc: context.locator?.of(start, end),
    expression: convert(expression, context),
  }),
  JSXIdentifier: ({type, start, end, name}, {locator}) => ({type, start, end, loc: locator?.of(start, end), name}),
  JSXOpeningElement(node, context) {
    const {type, start, end, name, attributes, selfClosing} = node;

    if (node.typeArguments) return convertByShape(node, context);

    return {
      type,
      start,
      end,
      loc: context.locator?.of(start, end),
      name: convert(name, context),
      attributes: convertAll(attributes, context),
      selfClosing,
    };
  },
  JSXText: convertJSXText,
};
