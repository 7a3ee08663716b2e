<?php

/**
 * Any plugin may call any hook, with anything. This keeps that from our typed functions.
 */

declare(strict_types=1);

namespace MotionClip;

defined( 'ABSPATH' ) || exit;

/** Each of our callbacks is a static method of this class, named for the function that it stands for. */
final class Hooks {

	/** @param string $hooks Their names, with spaces between. */
	public static function add( string $hooks, string $name, int $priority = 10 ): void {
		foreach ( explode( ' ', $hooks ) as $hook ) {
			add_filter( $hook, array( self::class, $name ), $priority, 3 );
		}
	}

	/**
	 * An optional argument that does not fit is left out. If any other does not, the value is passed on unchanged.
	 *
	 * @return mixed
	 */
	public static function __callStatic( string $name, array $given ) {
		static $parameters     = array();
		$callback              = __NAMESPACE__ . '\\' . $name;
		$parameters[ $name ] ??= ( new \ReflectionFunction( $callback ) )->getParameters();
		$fitting               = array();
		foreach ( $parameters[ $name ] as $place => $parameter ) {
			if ( self::fits( $given[ $place ] ?? null, $parameter->getType() ) ) {
				$fitting[] = $given[ $place ] ?? null;
			} elseif ( $parameter->isOptional() ) {
				$fitting[] = $parameter->getDefaultValue();
			} else {
				return $given[0] ?? null;
			}
		}
		return $callback( ...$fitting );
	}

	/** @param mixed $value */
	private static function fits( $value, ?\ReflectionNamedType $type ): bool {
		if ( ! $type ) {
			return true;
		}
		return $type->isBuiltin() ? call_user_func( 'is_' . $type->getName(), $value ) : is_a( $value, $type->getName() );
	}
}
